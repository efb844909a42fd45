package io.stepstream.internal.report;

import io.stepstream.diagnostic.Finding;
import io.stepstream.diagnostic.Ignored;
import io.stepstream.diagnostic.NotEvaluated;
import io.stepstream.internal.format.xml.XmlMarshaller;
import jakarta.xml.bind.annotation.XmlAttribute;
import jakarta.xml.bind.annotation.XmlElement;
import jakarta.xml.bind.annotation.XmlRootElement;
import jakarta.xml.bind.annotation.XmlType;
import jakarta.xml.bind.annotation.XmlValue;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The JAXB class of a report, as xsd/report.xsd describes it. It is only written, and null attributes are omitted. */
@XmlRootElement(name = "report")
@XmlType(propOrder = {"counts", "findings", "notEvaluated", "ignored"})
public final class ReportElement {
    private static final XmlMarshaller<ReportElement> MARSHALLER = new XmlMarshaller<>(ReportElement.class);

    @XmlAttribute
    public String name = "";

    @XmlAttribute
    public @Nullable String schema;

    @XmlAttribute
    public @Nullable String dictionary;

    @XmlAttribute
    public @Nullable Boolean subset;

    @XmlAttribute
    public @Nullable String check;

    @XmlAttribute
    public long instances;

    @XmlAttribute
    public boolean valid;

    @XmlAttribute
    public boolean complete;

    @XmlAttribute
    public long errors;

    @XmlAttribute
    public long warnings;

    @XmlElement(name = "count")
    final List<CountElement> counts = new ArrayList<>();

    @XmlElement(name = "finding")
    final List<FindingElement> findings = new ArrayList<>();

    @XmlElement(name = "not_evaluated")
    final List<NotEvaluatedElement> notEvaluated = new ArrayList<>();

    @XmlElement
    final List<IgnoredElement> ignored = new ArrayList<>();

    static final class CountElement {
        @XmlAttribute
        String code = "";

        @XmlValue
        long count;
    }

    static final class FindingElement {
        @XmlAttribute
        String severity = "";

        @XmlAttribute
        String kind = "";

        @XmlAttribute
        String code = "";

        @XmlAttribute
        @Nullable
        Long instance;

        @XmlAttribute
        @Nullable
        Long line;

        @XmlAttribute
        @Nullable
        Long column;

        @XmlValue
        String message = "";
    }

    static final class NotEvaluatedElement {
        @XmlAttribute
        String code = "";

        @XmlAttribute
        long count;

        @XmlValue
        String reason = "";
    }

    static final class IgnoredElement {
        @XmlAttribute
        String code = "";

        @XmlAttribute
        long findings;

        @XmlAttribute(name = "not_evaluated")
        long notEvaluated;
    }

    public void addCount(String code, long count) {
        CountElement element = new CountElement();
        element.code = code;
        element.count = count;
        counts.add(element);
    }

    public void addFinding(Finding finding) {
        FindingElement element = new FindingElement();
        element.severity = finding.severity().toString();
        element.kind = finding.kind().toString();
        element.code = finding.code();
        element.instance = finding.instance();
        if (finding.line() > 0) {
            element.line = finding.line();
            element.column = finding.column();
        }
        element.message = finding.message();
        findings.add(element);
    }

    public void addNotEvaluated(NotEvaluated entry) {
        NotEvaluatedElement element = new NotEvaluatedElement();
        element.code = entry.code();
        element.count = entry.count();
        element.reason = entry.reason();
        notEvaluated.add(element);
    }

    public void addIgnored(Ignored entry) {
        IgnoredElement element = new IgnoredElement();
        element.code = entry.code();
        element.findings = entry.findings();
        element.notEvaluated = entry.notEvaluated();
        ignored.add(element);
    }

    public String toXml() {
        return MARSHALLER.marshalElement(this);
    }
}
