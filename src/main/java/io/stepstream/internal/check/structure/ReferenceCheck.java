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

/** Checks that the target of a reference exists, and that it has a type that the attribute allows. */
final class ReferenceCheck {
    private final InstanceStore store;
    private final StructureFindings findings;
    private final Set<Long> externalIds = new HashSet<>();

    ReferenceCheck(InstanceStore store, Header header, StructureFindings findings) {
        this.store = store;
        this.findings = findings;
        for (Header.ExternalReference reference : header.references()) {
            if (reference.name().startsWith("#")) {
                externalIds.add(Long.parseLong(reference.name().substring(1)));
            }
        }
    }

    /**
     * Returns whether the target exists and the type allows it. A target without a layout passes wherever an instance
     * is allowed: its type is not known, and it gets a finding of its own.
     */
    boolean admits(Type base, long id) {
        InstanceType target = store.typeOf(id);
        if (target == null) {
            return false;
        }
        Layout layout = target.layout();
        if (base instanceof SelectType select) {
            return layout == null ? ExpectedTypes.acceptsInstances(select) : select.accepts(layout);
        }
        return layout == null || layout.isA((Entity) base);
    }

    void report(String path, Type expected, long id) {
        InstanceType target = store.typeOf(id);
        if (target == null) {
            reportMissing(path, id);
        } else {
            String found = "#" + id + " " + Messages.shorten(target.name());
            findings.mismatch(
                    "reference.type",
                    path + " is " + found + ", but expected " + ValueDescriptions.describeType(expected));
        }
    }

    /** Reports missing targets in a value whose type is not known, and moves the cursor past the value. */
    void checkExistence(ValueCursor value, String path) {
        switch (value.kind()) {
            case AGGREGATE -> {
                for (int i = value.enterAggregate(); i > 0; i--) {
                    checkExistence(value, path);
                }
            }
            case TYPED, PARAMETERS -> {
                value.enterTyped();
                checkExistence(value, path);
            }
            case REFERENCE -> {
                if (store.typeOf(value.reference()) == null) {
                    reportMissing(path, value.reference());
                }
                value.skip();
            }
            default -> value.skip();
        }
    }

    void reportExternal() {
        findings.notEvaluated("reference.external", "references to other files, which are never followed");
    }

    boolean knowsType(String name) {
        return store.types().dictionary().type(name) != null;
    }

    private void reportMissing(String path, long id) {
        if (externalIds.contains(id)) {
            reportExternal();
        } else {
            findings.error("reference.missing", path + " refers to #" + id + ", but there is no such instance");
        }
    }
}
