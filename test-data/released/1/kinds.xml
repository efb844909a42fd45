<?xml version="1.0" encoding="UTF-8"?>
<t:uos xmlns:t="urn:iso10303-28:schema/kinds" xmlns:exp="urn:iso:std:iso:10303:-28:ed-2:tech:XMLschema:common" xmlns:s="urn:stepstream:1" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="urn:iso10303-28:schema/kinds kinds.xsd" s:dictionary="kinds" s:fingerprint="3fcab41dea0e24bad2a2a6437bc6c577">
<exp:header>
<name>kinds</name>
<author><name></name><address></address></author>
<organization><name></name><address></address></organization>
<preprocessor_version></preprocessor_version>
<originating_system></originating_system>
<authorization></authorization>
<documentation></documentation>
</exp:header>
<s:header>
<s:record type="file_description"><s:list><s:string></s:string></s:list><s:string>2;1</s:string></s:record>
<s:record type="file_name"><s:string>kinds</s:string><s:string></s:string><s:list><s:string></s:string></s:list><s:list><s:string></s:string></s:list><s:string></s:string><s:string></s:string><s:string></s:string></s:record>
<s:record type="file_schema"><s:list><s:string>KINDS</s:string></s:list></s:record>
</s:header>
<t:Numbered id="i1"><Name>a&lt;b &amp; &quot;c&quot;</Name><A>3</A><B>2.5E-3</B><C>7</C></t:Numbered>
<t:Judged id="i2"><A>true</A><B>unknown</B><D>left</D><E extraBits="1">7F</E></t:Judged>
<t:Both id="i3"><Numbered.A>1</Numbered.A><Numbered.B>2.</Numbered.B><C>3.5</C><Judged.A>false</Judged.A><Judged.B>true</Judged.B><D>metre</D><E></E></t:Both>
<t:Listed id="i4"><Name></Name><Texts><t:Word-wrapper>x y</t:Word-wrapper><t:Word-wrapper></t:Word-wrapper></Texts><Sides>left t</Sides><Patterns><exp:hexBinary-wrapper>A5</exp:hexBinary-wrapper></Patterns><Verdicts>unknown</Verdicts><Cells><t:Seq-Quantity-wrapper>1 2.5</t:Seq-Quantity-wrapper><t:Seq-Quantity-wrapper></t:Seq-Quantity-wrapper></Cells></t:Listed>
<t:Sparse id="i5"><Texts><exp:string-wrapper>a</exp:string-wrapper><s:unset/></Texts><Cells><s:unset/><t:Seq-double-wrapper><exp:double-wrapper>1.5</exp:double-wrapper><s:unset/></t:Seq-double-wrapper></Cells><Members><t:Numbered ref="i1" xsi:nil="true"/><t:Length_of-wrapper>0.5</t:Length_of-wrapper></Members></t:Sparse>
<t:Chosen id="i6"><One><t:Words-wrapper><t:Word-wrapper>ä</t:Word-wrapper></t:Words-wrapper></One><Rows><t:Seq-Anything-wrapper><t:Judged ref="i2" xsi:nil="true"/><t:Flag-wrapper>true</t:Flag-wrapper></t:Seq-Anything-wrapper><t:Seq-Anything-wrapper></t:Seq-Anything-wrapper></Rows><Named><t:Words-wrapper><t:Word-wrapper>a</t:Word-wrapper></t:Words-wrapper></Named></t:Chosen>
</t:uos>
