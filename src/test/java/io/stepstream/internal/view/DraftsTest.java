package io.stepstream.internal.view;

import static org.assertj.core.api.Assertions.assertThat;

import io.stepstream.internal.view.pmi.draft.AspectDraft;
import io.stepstream.internal.view.pmi.draft.FeatureDraft;
import io.stepstream.internal.view.pmi.draft.FeaturePartDraft;
import io.stepstream.internal.view.pmi.draft.MeasurementPathDraft;
import io.stepstream.internal.view.pmi.draft.PmiDraft;
import io.stepstream.internal.view.pmi.draft.PmiFactory;
import io.stepstream.internal.view.product.draft.ComponentDraft;
import io.stepstream.internal.view.product.draft.PartDraft;
import io.stepstream.internal.view.product.draft.ProductsDraft;
import io.stepstream.internal.view.product.draft.ProductsFactory;
import io.stepstream.product.Part;
import io.stepstream.product.Products;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Fills every field of every draft with a random value and compares the API objects with the drafts. It fails for a
 * field that only one of the two has, or that the API type's constructor does not copy.
 */
class DraftsTest {
    /** One round could miss a boolean that is not copied, since it may have the right value by chance. */
    private static final int ROUNDS = 30;

    private final Random random = new Random(1);
    private final Deque<Class<?>> enclosing = new ArrayDeque<>();
    private final Map<Class<?>, Object> shared = new HashMap<>();
    private final IdentityHashMap<Object, Object> copies = new IdentityHashMap<>();
    private Set<Class<?>> sharedTypes = Set.of();

    @Test
    void everyPmiFieldIsCopied() throws Exception {
        for (int round = 0; round < ROUNDS; round++) {
            PmiDraft draft = (PmiDraft) randomValue(PmiDraft.class);
            assertCopied("pmi", draft, PmiFactory.create(draft));
        }
    }

    @Test
    void entriesThatShareADraftShareItsCopy() throws Exception {
        for (Class<?> type :
                List.of(FeatureDraft.class, AspectDraft.class, FeaturePartDraft.class, MeasurementPathDraft.class)) {
            sharedTypes = Set.of(type);
            shared.clear();
            copies.clear();
            PmiDraft draft = (PmiDraft) randomValue(PmiDraft.class);
            assertCopied("pmi", draft, PmiFactory.create(draft));
        }
    }

    @Test
    void everyProductFieldIsCopiedAndAPartThatContainsItselfStaysOneObject() throws Exception {
        sharedTypes = Set.of(PartDraft.class);
        for (int round = 0; round < ROUNDS; round++) {
            shared.clear();
            ProductsDraft draft = (ProductsDraft) randomValue(ProductsDraft.class);
            assertCopied("products", draft, ProductsFactory.create(draft));
        }
    }

    @Test
    void veryDeepAssemblyIsCopied() {
        int depth = 100_000;
        ProductsDraft draft = new ProductsDraft();
        draft.parts.add(new PartDraft(0));
        for (int level = 1; level <= depth; level++) {
            draft.parts.add(new PartDraft(level));
            draft.parts.get(level - 1).components.add(new ComponentDraft(draft.parts.get(level), null));
        }
        draft.tops.add(draft.parts.get(0));

        Products products = ProductsFactory.create(draft);

        Part part = products.tops().get(0);
        while (!part.components().isEmpty()) {
            part = part.components().get(0).part();
        }
        assertThat(part).isSameAs(products.parts().get(depth));
    }

    private void assertCopied(String path, Object original, Object copy) throws ReflectiveOperationException {
        assertThat(copy).as(path).isNotNull();
        if (original instanceof Collection<?> members) {
            List<?> copied = (List<?>) copy;
            assertThat(copied).as(path).hasSameSizeAs(members);
            int index = 0;
            for (Object member : members) {
                assertCopied(path + "[" + index + "]", member, copied.get(index++));
            }
        } else if (!isDraft(original.getClass())) {
            assertThat(copy).as(path).isEqualTo(original);
        } else if (copies.putIfAbsent(original, copy) != null) {
            assertThat(copy).as("%s, whose draft is shared", path).isSameAs(copies.get(original));
        } else {
            assertThat(fieldsOf(copy.getClass()))
                    .as("the fields of %s", copy.getClass())
                    .allMatch(field -> Modifier.isPrivate(field.getModifiers()))
                    .map(Field::getName)
                    .containsExactlyInAnyOrderElementsOf(fieldsOf(original.getClass()).stream()
                            .map(Field::getName)
                            .toList());
            for (Field field : fieldsOf(original.getClass())) {
                Field counterpart = copy.getClass().getDeclaredField(field.getName());
                counterpart.setAccessible(true);
                assertCopied(path + "." + field.getName(), field.get(original), counterpart.get(copy));
            }
        }
    }

    private Object randomValue(Type type) throws ReflectiveOperationException {
        if (type instanceof ParameterizedType collection) {
            Type element = collection.getActualTypeArguments()[0];
            Collection<Object> members =
                    collection.getRawType().equals(Set.class) ? new LinkedHashSet<>() : new ArrayList<>();
            // A type that holds a list of itself is nested once.
            int size = Collections.frequency(enclosing, element) < 2 ? 2 : 0;
            while (members.size() < size) {
                members.add(randomValue(element));
            }
            return members;
        }
        Class<?> simple = (Class<?>) type;
        return switch (simple.getSimpleName()) {
            case "String" -> "text " + random.nextLong();
            case "BigDecimal" -> BigDecimal.valueOf(random.nextLong());
            case "long", "Long" -> Long.valueOf(random.nextLong());
            case "int", "Integer" -> Integer.valueOf(random.nextInt());
            case "boolean", "Boolean" -> Boolean.valueOf(random.nextBoolean());
            default -> shared.containsKey(simple) ? shared.get(simple) : randomObject(simple);
        };
    }

    private Object randomObject(Class<?> type) throws ReflectiveOperationException {
        assertThat(isDraft(type) || type.isRecord())
                .as("randomValue can create a %s", type)
                .isTrue();
        Constructor<?> constructor = type.getConstructors()[0];
        List<Object> arguments = new ArrayList<>();
        for (Type parameter : constructor.getGenericParameterTypes()) {
            arguments.add(randomValue(parameter));
        }
        Object object = constructor.newInstance(arguments.toArray());
        if (sharedTypes.contains(type)) {
            shared.put(type, object);
        }
        enclosing.push(type);
        for (Field field : fieldsOf(type)) {
            if (!type.isRecord()) {
                field.setAccessible(true);
                field.set(object, randomValue(field.getGenericType()));
            }
        }
        enclosing.pop();
        return object;
    }

    private static boolean isDraft(Class<?> type) {
        return type.getSimpleName().endsWith("Draft");
    }

    private static List<Field> fieldsOf(Class<?> type) {
        return Stream.of(type.getDeclaredFields())
                .filter(field -> !Modifier.isStatic(field.getModifiers()))
                .toList();
    }
}
