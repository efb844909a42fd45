package io.stepstream.internal.schema.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import io.stepstream.Corpus;
import io.stepstream.internal.express.AttributeSyntax;
import io.stepstream.internal.express.Declaration;
import io.stepstream.internal.express.DomainRule;
import io.stepstream.internal.express.ExpressParser;
import io.stepstream.internal.express.Identifier;
import io.stepstream.internal.express.SourceText;
import io.stepstream.internal.express.TypeSyntax;
import io.stepstream.internal.express.UniqueRule;
import io.stepstream.internal.schema.dictionary.Dictionary;
import io.stepstream.internal.schema.dictionary.Scope;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Compares the built-in schemas with the EXPRESS declarations in the text of the standard. */
@Tag("corpus")
class BuiltInAgainstStandardTest {
    private static final Pattern DECLARATION =
            Pattern.compile("(?ms)^\\h*(TYPE|ENTITY|RULE|SUBTYPE_CONSTRAINT)\\s.*?END_\\1;");

    /** The prefix of the label of a rule that the standard states only in prose (an informal proposition). */
    private static final String FROM_PROSE = "ip";

    @ParameterizedTest
    @CsvSource({
        "ap242, ../spec/10303-47-2021-shape-aspect-definition.txt, 44",
        "ap242, ../spec/10303-47-2021-shape-dimension.txt, 14",
        "ap242, modules/shape_tolerance_schema.exp, 72",
        "arm, ../spec/10303-1050-dimension-tolerance.txt, 33",
        "arm, ../spec/10303-1673-edge-shape-feature.txt, 5"
    })
    void everyDeclarationIsThereWithItsAttributesAndRuleLabels(String edition, String text, int count)
            throws IOException {
        Dictionary dictionary = Catalog.builtIn(edition);
        Map<String, Declaration> ours = dictionary.scopes().stream()
                .flatMap(scope -> scope.syntax().declarations().stream())
                .collect(Collectors.toMap(declaration -> declaration.name().text(), declaration -> declaration));
        Scope scope = dictionary.scopes().get(0);
        List<Declaration> standard = declarationsIn(text);

        assertThat(standard).hasSize(count);
        for (Declaration declaration : standard) {
            String name = declaration.name().text();
            assertThat(ours).containsKey(name);
            List<String> declared = facts(ours.get(name), scope);
            if (isExtensibleSelect(declaration)) {
                assertThat(declared).as(name).containsAll(facts(declaration, scope));
            } else {
                assertThat(declared).as(name).isEqualTo(facts(declaration, scope));
            }
        }
    }

    private static List<Declaration> declarationsIn(String text) throws IOException {
        String express = DECLARATION
                .matcher(Files.readString(Corpus.path(text)).replace('\u00a0', ' '))
                .results()
                .map(MatchResult::group)
                .collect(Collectors.joining("\n", "SCHEMA standard;\n", "\nEND_SCHEMA;"));
        return ExpressParser.parse(new SourceText(text, express)).get(0).declarations();
    }

    private static List<String> facts(Declaration declaration, Scope scope) {
        List<String> facts = new ArrayList<>(List.of(declaration.getClass().getSimpleName()));
        if (declaration instanceof Declaration.Entity entity) {
            facts.add(entity.isAbstract() ? "abstract" : "concrete");
            entity.supertypes().stream().map(Identifier::text).forEach(facts::add);
            facts.addAll(attributes(entity, scope));
            entity.unique().stream().map(UniqueRule::label).forEach(facts::add);
            entity.where().stream()
                    .map(DomainRule::label)
                    .filter(label -> !label.startsWith(FROM_PROSE))
                    .forEach(facts::add);
        } else if (declaration instanceof Declaration.Type type) {
            facts.addAll(underlying(type.underlying(), scope));
            type.where().stream().map(DomainRule::label).forEach(facts::add);
        } else if (declaration instanceof Declaration.Rule rule) {
            rule.entities().stream().map(Identifier::text).forEach(facts::add);
            rule.where().stream().map(DomainRule::label).forEach(facts::add);
        }
        return facts;
    }

    private static boolean isExtensibleSelect(Declaration declaration) {
        return declaration instanceof Declaration.Type type
                && type.underlying() instanceof TypeSyntax.Select select
                && select.extensible();
    }

    private static List<String> underlying(TypeSyntax type, Scope scope) {
        if (type instanceof TypeSyntax.Constructed constructed) {
            return Stream.concat(Stream.ofNullable(constructed.basedOn()), constructed.items().stream())
                    .map(Identifier::text)
                    .sorted()
                    .toList();
        }
        return List.of(scope.resolve(type).describe());
    }

    /** Describes the attributes in order. Redeclarations have no place in that order, so they come last and sorted. */
    private static List<String> attributes(Declaration.Entity entity, Scope scope) {
        List<String> own = new ArrayList<>();
        List<String> redeclared = new ArrayList<>();
        for (AttributeSyntax attribute : entity.attributes()) {
            boolean optional = attribute instanceof AttributeSyntax.Explicit explicit && explicit.optional();
            String fact = attribute.getClass().getSimpleName() + " "
                    + attribute.name().text()
                    + (optional ? " : OPTIONAL " : " : ")
                    + scope.resolve(attribute.type()).describe();
            (attribute.redeclares() == null ? own : redeclared).add(fact);
        }
        redeclared.stream().sorted().forEach(own::add);
        return own;
    }
}
