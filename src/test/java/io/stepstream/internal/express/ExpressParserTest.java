package io.stepstream.internal.express;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.stepstream.diagnostic.SchemaException;
import java.nio.charset.Charset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExpressParserTest {

    private static List<Declaration> declarations(String body) {
        return ExpressParser.parse(new SourceText("t.exp", "SCHEMA s;\n" + body + "\nEND_SCHEMA;"))
                .get(0)
                .declarations();
    }

    private static Expression expression(String text) {
        String constant = "CONSTANT c : GENERIC := " + text + "; END_CONSTANT;";
        return ((Declaration.Constant) declarations(constant).get(0)).value();
    }

    /** Formats each operator with its operands in parentheses, and anything else as it was written. */
    private static String shape(Expression expression) {
        if (expression instanceof Expression.Binary binary) {
            return "(" + shape(binary.left()) + " " + binary.operator() + " " + shape(binary.right()) + ")";
        }
        if (expression instanceof Expression.Unary unary) {
            return "(" + unary.operator() + " " + shape(unary.operand()) + ")";
        }
        return expression.span().text();
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            a + b * c;            (a PLUS (b TIMES c))
            a - b - c;            ((a MINUS b) MINUS c)
            a OR b AND c XOR d;   ((a OR (b AND c)) XOR d)
            NOT a IN b;           ((NOT a) IN b)
            -a ** 2;              ((MINUS a) POWER 2)
            a DIV b MOD c / d;    (((a DIV b) MOD c) DIVIDE d)
            a() || b(1) :=: c;    ((a() COMBINE b(1)) INSTANCE_EQUAL c)
            (a:<>:b) <> (a<=b);   ((a INSTANCE_NOT_EQUAL b) NOT_EQUAL (a LESS_OR_EQUAL b))
            a.b[1] LIKE c + d;    (a.b[1] LIKE (c PLUS d))
            """)
    void operatorsBindAsTheStandardSays(String text, String expected) {
        assertThat(shape(expression(text))).isEqualTo(expected);
    }

    @Test
    void qualifiersApplyFromLeftToRight() {
        var index = (Expression.Index) expression("SELF\\Part.Name[1:n]");
        var member = (Expression.Member) index.target();
        var group = (Expression.Group) member.target();

        assertThat(index.last().span().text()).isEqualTo("n");
        assertThat(member.name()).isEqualTo("name");
        assertThat(member.span().text()).isEqualTo("SELF\\Part.Name");
        assertThat(group.entity()).isEqualTo("part");
        assertThat(group.target()).isInstanceOf(Expression.Self.class);
    }

    @Test
    void queryHoldsAnIntervalOverAnInitializer() {
        var query = (Expression.Query) expression("QUERY(X<*[1, 2.5e-3 : 4] | {0 < x <= 9})");
        var elements = ((Expression.AggregateInitializer) query.source()).elements();
        var interval = (Expression.Interval) query.condition();

        assertThat(query.variable()).isEqualTo("x");
        assertThat(((Expression.IntegerLiteral) elements.get(0).value()).digits())
                .isEqualTo("1");
        assertThat(((Expression.RealLiteral) elements.get(1).value()).digits()).isEqualTo("2.5e-3");
        assertThat(shape(elements.get(1).repetition())).isEqualTo("4");
        assertThat(List.of(interval.lowOperator(), interval.highOperator()))
                .containsExactly(Operator.LESS, Operator.LESS_OR_EQUAL);
    }

    @Test
    void literalsAreDecoded() {
        assertThat(((Expression.StringLiteral) expression("'It''s (* -- '''")).value())
                .isEqualTo("It's (* -- '");
        assertThat(((Expression.StringLiteral) expression("''")).value()).isEmpty();
        assertThat(((Expression.StringLiteral) expression("\"000000C50001F600\"")).value())
                .isEqualTo("Å😀");
        assertThat(((Expression.BinaryLiteral) expression("%0101")).bits()).isEqualTo("0101");
        assertThat(((Expression.LogicalLiteral) expression("Unknown")).value()).isEqualTo(Expression.Logical.UNKNOWN);
        assertThat(expression("?")).isInstanceOf(Expression.Indeterminate.class);
    }

    @Test
    void everyKindOfStatementIsParsed() {
        var procedure = (Declaration.Procedure) declarations("""
                PROCEDURE p(VAR a, b : LIST OF GENERIC : t; n : INTEGER);
                  FUNCTION inner : BOOLEAN; RETURN (TRUE); END_FUNCTION;
                  CONSTANT k : INTEGER := 1; END_CONSTANT;
                  LOCAL i, j : INTEGER := 0; END_LOCAL;
                  ALIAS x FOR a[1]; x.y := 1; END_ALIAS;
                  CASE n OF 1, 2 : ; -3 : BEGIN i := 1; END; OTHERWISE : RETURN; END_CASE;
                  IF inner THEN INSERT(a, 1, 0); ELSE tidy; END_IF;
                  REPEAT m := 9 TO 1 BY -1 WHILE i < 3 UNTIL j > 3; SKIP; ESCAPE; END_REPEAT;
                END_PROCEDURE;""").get(0);
        Declaration.Body body = procedure.body();
        var alias = (Statement.Alias) body.statements().get(0);
        var choice = (Statement.Case) body.statements().get(1);
        var branch = (Statement.If) body.statements().get(2);
        var repeat = (Statement.Repeat) body.statements().get(3);

        assertThat(procedure.parameters())
                .extracting(Declaration.Parameter::byReference)
                .containsExactly(true, true, false);
        assertThat(body.declarations()).extracting(d -> d.name().text()).containsExactly("inner", "k");
        assertThat(body.variables())
                .extracting(v -> v.name() + shape(v.initial()))
                .containsExactly("i0", "j0");
        assertThat(shape(((Statement.Assignment) alias.body().get(0)).target())).isEqualTo("x.y");
        assertThat(choice.actions())
                .extracting(action -> action.labels().size())
                .containsExactly(2, 1);
        assertThat(choice.otherwise()).isEqualTo(new Statement.Return(null));
        assertThat(((Statement.ProcedureCall) branch.then().get(0)).arguments()).hasSize(3);
        assertThat(((Statement.ProcedureCall) branch.otherwise().get(0)).name()).isEqualTo("tidy");
        assertThat(List.of(repeat.increment().by(), repeat.whileCondition(), repeat.untilCondition()))
                .extracting(ExpressParserTest::shape)
                .containsExactly("(MINUS 1)", "(i LESS 3)", "(j GREATER 3)");
        assertThat(repeat.body()).containsExactly(new Statement.Skip(), new Statement.Escape());
    }

    @Test
    void markedRemarkAboveARuleIsItsMessage() {
        var entity = (Declaration.Entity) declarations("""
                ENTITY e; n : STRING;
                INVERSE
                  --! needs an owner
                  owner : f FOR part;
                --! names differ
                UNIQUE ur1 : n, SELF\\e.n;
                WHERE
                  --! the name is
                  --! too long
                  wr1 : LENGTH(n) < 9; --! not above a rule
                  -- an ordinary remark
                  n <> '';
                END_ENTITY;""").get(0);

        assertThat(((AttributeSyntax.Inverse) entity.attributes().get(1)).message())
                .isEqualTo("needs an owner");
        assertThat(entity.unique().get(0).message()).isEqualTo("names differ");
        assertThat(entity.where()).extracting(DomainRule::message).containsExactly("the name is too long", null);
        assertThat(entity.where()).extracting(DomainRule::label).containsExactly("wr1", "2");
    }

    @Test
    void fileHoldsSeveralSchemasAmongNestedRemarks() {
        List<SchemaSyntax> schemas = ExpressParser.parse(new SourceText("t.exp", """
                (* a (* SCHEMA no; *) ' *) SCHEMA One '{ 1 2 }'; END_SCHEMA;
                SCHEMA two; USE FROM one (a AS b, c); REFERENCE FROM one; END_SCHEMA; -- end"""));

        assertThat(schemas).extracting(schema -> schema.name().text()).containsExactly("one", "two");
        assertThat(schemas.get(0).version()).isEqualTo("{ 1 2 }");
        assertThat(schemas.get(1).imports())
                .extracting(SchemaSyntax.Import::use)
                .containsExactly(true, false);
        assertThat(schemas.get(1).imports().get(0).items())
                .containsExactly(new SchemaSyntax.Item("a", "b"), new SchemaSyntax.Item("c", "c"));
    }

    @Test
    void namesThatOtherCompilersAllowAreAllowed() {
        List<Declaration> declarations = declarations("""
                TYPE t = ENUMERATION OF (unknown, fixed); END_TYPE;
                ENTITY e value : REAL; with : t; END_ENTITY;""");

        assertThat(((Declaration.Entity) declarations.get(1)).attributes())
                .extracting(attribute -> attribute.name().text())
                .containsExactly("value", "with");
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8,false",
        "UTF-8,true",
        "UTF-16LE,true",
        "UTF-16LE,false",
        "UTF-16BE,true",
        "UTF-16BE,false",
        "ISO-8859-1,false"
    })
    void encodingIsFoundFromTheBytes(String charset, boolean marked) {
        String text = "SCHEMA s; (* Größe *) END_SCHEMA;";
        byte[] bytes = ((marked ? "\uFEFF" : "") + text).getBytes(Charset.forName(charset));

        assertThat(SourceText.decode("t.exp", bytes).text()).isEqualTo(text);
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n", "\r"})
    void everyLineEndCountsOnce(String end) {
        SourceText source = new SourceText("t.exp", "SCHEMA s; -- remark" + end + end + "  42");

        assertThatThrownBy(() -> ExpressParser.parse(source)).hasMessageStartingWith("t.exp:3:3: ");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ENTITY e; a REAL; END_ENTITY;      | 2:13: error: expected ':', but found the keyword REAL
            ENTITY e; a : 3; END_ENTITY;       | 2:15: error: expected a type, but found '3'
            ENTITY e; a : REAL;                | 3:1: error: expected an attribute or END_ENTITY, but found the keyword END_SCHEMA
            ENTITY e; WHERE 1 + ; END_ENTITY;  | 2:21: error: expected an expression, but found ';'
            TYPE t = SELECT (a b); END_TYPE;   | 2:20: error: expected ',' or ')', but found 'b'
            TYPE t = ENUMERATION; END_TYPE;    | 2:21: error: expected OF or BASED_ON, but found ';'
            RULE r FOR (e); END_RULE;          | 2:17: error: expected a statement or WHERE, but found the keyword END_RULE
            ENTITY #;                          | 2:8: error: expected EXPRESS text, but found '#'
            ENTITY é;                          | 2:8: error: expected EXPRESS text, but found the character U+00E9
            (* (* *)                           | 2:1: error: this remark is not closed
            CONSTANT c : STRING := 'a;         | 2:24: error: this string is not closed
            CONSTANT c : STRING := "0041";     | 2:29: error: expected eight hexadecimal digits
            CONSTANT c : STRING := "FFFFFFFF"; | 2:25: error: FFFFFFFF is not a character
            CONSTANT c : BINARY := %2;         | 2:25: error: expected 0 or 1
            """)
    void errorSaysWhereAndWhat(String body, String message) {
        assertThatThrownBy(() -> declarations(body))
                .isInstanceOf(SchemaException.class)
                .hasMessageStartingWith("t.exp:" + message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            CONSTANT c : REAL :=    | (
            CONSTANT c : REAL :=    | NOT
            CONSTANT c : REAL :=    | a[
            CONSTANT c : REAL :=    | f(
            TYPE t =                | LIST OF
            ENTITY e SUPERTYPE OF ( | ONEOF(
            PROCEDURE p;            | BEGIN
            PROCEDURE p;            | PROCEDURE p;
            """)
    void deepNestingIsAnErrorAndNotAStackOverflow(String start, String repeated) {
        assertThatThrownBy(() -> declarations(start + (" " + repeated).repeat(50_000)))
                .isInstanceOf(SchemaException.class)
                .hasMessageContaining("nested more than 200 levels");
    }
}
