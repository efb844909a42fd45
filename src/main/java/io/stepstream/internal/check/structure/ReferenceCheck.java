package io.stepstream.internal.check.structure;

import io.stepstream.internal.base.text.Messages;
import io.stepstream.internal.schema.dictionary.Entity;
import io.stepstream.internal.schema.dictionary.Layout;
import io.stepstream.internal.schema.dictionary.SelectType;
import io.stepstream.internal.schema.dictionary.Type;
import io.stepstream.internal.store.InstanceStore;
import io.stepstream.internal.store.instance.ExpectedTypes;
import io.stepstream.internal.store.instance.Header;
import io.stepstream.internal.store.instance.InstanceType;
import io.stepstream.internal.store.instance.ValueCursor;
import java.util.HashSet;
import java.util.Set;

/** Checks that a reference has a target, and that the attribute admits it. */
final class ReferenceCheck {
    private final InstanceStore store;
    private final StructureFindings verdicts;
    private final Set<Long> inOtherFiles = new HashSet<>();

    ReferenceCheck(InstanceStore store, Header header, StructureFindings verdicts) {
        this.store = store;
        this.verdicts = verdicts;
        for (Header.ExternalReference reference : header.references()) {
            if (reference.name().startsWith("#")) {
                inOtherFiles.add(Long.parseLong(reference.name().substring(1)));
            }
        }
    }

    /**
     * Whether there is nothing to report. A target that has no layout has its own finding, and what it may stand for
     * is not known.
     */
    boolean admits(Type base, long id) {
        InstanceType target = store.typeOf(id);
        if (target == null) {
            return false;
        }
        Layout layout = target.layout();
        if (base instanceof SelectType select) {
            return layout == null ? ExpectedTypes.takesInstances(select) : select.admits(layout);
        }
        return layout == null || layout.isA((Entity) base);
    }

    void report(String place, Type expected, long id) {
        InstanceType target = store.typeOf(id);
        if (target == null) {
            missing(place, id);
        } else {
            String found = "#" + id + " " + Messages.shorten(target.name());
            verdicts.misfit(
                    "reference.type", place + " is " + found + ", but expected " + ValueDescriptions.type(expected));
        }
    }

    /** Looks for missing targets in a value whose type is not known, and moves past it. */
    void checkExistence(ValueCursor value, String place) {
        switch (value.kind()) {
            case AGGREGATE -> {
                for (int i = value.enterAggregate(); i > 0; i--) {
                    checkExistence(value, place);
                }
            }
            case TYPED, PARAMETERS -> {
                value.enterTyped();
                checkExistence(value, place);
            }
            case REFERENCE -> {
                if (store.typeOf(value.reference()) == null) {
                    missing(place, value.reference());
                }
                value.skip();
            }
            default -> value.skip();
        }
    }

    void external() {
        verdicts.unchecked("reference.external", "references to other files, which are never followed");
    }

    boolean knowsType(String name) {
        return store.types().dictionary().type(name) != null;
    }

    private void missing(String place, long id) {
        if (inOtherFiles.contains(id)) {
            external();
        } else {
            verdicts.error("reference.missing", place + " refers to #" + id + ", but there is no such instance");
        }
    }
}
