package io.stepstream.internal.format.part28;

import static org.assertj.core.api.Assertions.assertThat;

import io.stepstream.internal.base.finding.Position;
import io.stepstream.internal.base.limit.Limits;
import io.stepstream.internal.format.part28.binding.HeaderField;
import io.stepstream.internal.format.part28.read.XmlText;
import io.stepstream.internal.store.instance.Header;
import io.stepstream.internal.store.instance.HeaderEntity;
import io.stepstream.internal.store.instance.Instance;
import io.stepstream.internal.store.instance.ValueBuffer;
import io.stepstream.internal.store.instance.ValueCursor;
import io.stepstream.internal.store.instance.ValueSyntax;
import io.stepstream.model.Value;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class TextPropertiesTest {
    @Property(seed = "28", tries = 300)
    void anyStringSurvivesOnItsLineAndPassesTheXsd(@ForAll("strings") String text) {
        ParsedDocument document = WorkshopSchema.with("");
        long lines = document.toXml().lines().count();
        ValueBuffer values = new ValueBuffer(Limits.DEFAULT);
        values.add(new Value.Text(text));
        values.add(new Value.Real("1."));
        document.instances.put(1L, new Instance(1, document.instances.get(1L).type(), values, 0, Position.NONE));
        List<HeaderEntity> entities = new ArrayList<>(document.header.entities());
        HeaderField.NAME.set(List.of(text), entities);
        document.header = new Header(entities);

        String xml = document.toXml();

        assertThat(WorkshopSchema.read(xml).content()).isEqualTo(document.content());
        assertThat(xml.lines().count()).isEqualTo(lines);
        assertThat(WorkshopSchema.xsdError(xml)).isEmpty();
    }

    @Property(seed = "28", tries = 3000)
    void theFastPathForNumbersAgreesWithTheGeneralOne(@ForAll("nearNumbers") String token) {
        XmlText text = new XmlText(Limits.DEFAULT);
        text.append(token.toCharArray(), 0, token.length());
        ValueBuffer values = new ValueBuffer(Limits.DEFAULT);
        String read =
                text.addNumber(values, false) ? values.open(new ValueCursor()).text() : null;
        assertThat(read).isEqualTo(ValueSyntax.normalizeNumber(token));
    }

    @Provide
    Arbitrary<String> strings() {
        Arbitrary<Integer> codePoints = Arbitraries.oneOf(
                Arbitraries.integers().between(0, 0xA0),
                Arbitraries.integers().between(0, Character.MAX_CODE_POINT),
                Arbitraries.of(9, 10, 13, 32, 0x2028, 0xD7FF, 0xD800, 0xDB80, 0xDC00, 0xFFFD, 0xFFFE, 0xFFFF),
                Arbitraries.of(0xF0000, 0xF0009, 0xF0041, 0xFD800, 0xFDC00, 0xFFFFE, 0x100000));
        return codePoints.list().ofMaxSize(12).map(list -> {
            StringBuilder text = new StringBuilder();
            list.forEach(text::appendCodePoint);
            return text.toString();
        });
    }

    @Provide
    Arbitrary<String> nearNumbers() {
        return Arbitraries.strings().withChars("0019.Ee+-").ofMaxLength(6);
    }
}
