package io.stepstream.internal.schema.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import io.stepstream.internal.express.AttributeSyntax;
import io.stepstream.internal.express.ExpressParser;
import io.stepstream.internal.express.SourceText;
import io.stepstream.internal.schema.dictionary.AggregateType;
import io.stepstream.internal.schema.dictionary.Attribute;
import io.stepstream.internal.schema.dictionary.DefinedType;
import io.stepstream.internal.schema.dictionary.Dictionary;
import io.stepstream.internal.schema.dictionary.Entity;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Checks the messages and the type names in strings of the built-in rules. The compiler cannot check them, and a
 * misspelt type name makes a rule silently wrong.
 */
class BuiltInRulesTest {
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{([^}]*)}");
    private static final Pattern QUALIFIED_NAME = Pattern.compile("'(STEPSTREAM_\\w+)\\.(\\w+)(?:\\.(\\w+))?'");

    static List<Dictionary> dictionaries() {
        return Catalog.builtIns();
    }

    @ParameterizedTest
    @MethodSource("dictionaries")
    void everyRuleHasAMessageWhosePlaceholdersAreExpressions(Dictionary dictionary) {
        assertThat(messages(dictionary)).isNotEmpty().allSatisfy((code, message) -> {
            assertThat(message).as(code).isNotBlank();
            for (MatchResult placeholder :
                    PLACEHOLDER.matcher(message).results().toList()) {
                String express = "SCHEMA s; ENTITY e; WHERE " + placeholder.group(1) + "; END_ENTITY; END_SCHEMA;";
                assertThatCode(() -> ExpressParser.parse(new SourceText(code, express)))
                        .doesNotThrowAnyException();
            }
        });
    }

    @ParameterizedTest
    @MethodSource("dictionaries")
    void everyTypeAndRoleThatAStringNamesExists(Dictionary dictionary) {
        List<MatchResult> names = dictionary.scopes().stream()
                .map(scope -> scope.syntax().span().source().text())
                .flatMap(text -> QUALIFIED_NAME.matcher(text).results())
                .toList();

        assertThat(names).isNotEmpty();
        assertThat(names.stream().filter(name -> !exists(name, dictionary)).map(MatchResult::group))
                .isEmpty();
    }

    private static boolean exists(MatchResult name, Dictionary dictionary) {
        if (!name.group(1).equalsIgnoreCase(dictionary.name())) {
            return false;
        }
        String type = name.group(2).toLowerCase(Locale.ROOT);
        Entity entity = dictionary.entity(type);
        if (name.group(3) == null) {
            return entity != null || dictionary.type(type) != null;
        }
        return entity != null && entity.attribute(name.group(3).toLowerCase(Locale.ROOT)) != null;
    }

    /** Returns each rule's message by the rule's code. The message is null if the rule has none. */
    static Map<String, String> messages(Dictionary dictionary) {
        Map<String, String> messages = new TreeMap<>();
        for (Entity entity : dictionary.entities()) {
            entity.whereRules().forEach(rule -> messages.put(entity.name() + "." + rule.label(), rule.message()));
            entity.unique().forEach(rule -> messages.put(entity.name() + "." + rule.label(), rule.message()));
            for (Attribute attribute : entity.attributes()) {
                boolean mayBeEmpty = attribute.type() instanceof AggregateType set && set.minSize() == 0;
                if (attribute.syntax() instanceof AttributeSyntax.Inverse inverse && !mayBeEmpty) {
                    messages.put(attribute.qualifiedName(), inverse.message());
                }
            }
        }
        for (DefinedType type : dictionary.types()) {
            type.whereRules().forEach(rule -> messages.put(type.name() + "." + rule.label(), rule.message()));
        }
        for (var global : dictionary.rules()) {
            String name = global.syntax().name().text();
            global.syntax().where().forEach(rule -> messages.put(name + "." + rule.label(), rule.message()));
        }
        return messages;
    }
}
