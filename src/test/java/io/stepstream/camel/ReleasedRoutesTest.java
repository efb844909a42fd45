package io.stepstream.camel;

import static org.assertj.core.api.Assertions.assertThat;

import io.stepstream.Surface;
import io.stepstream.kafka.StepHeaders;
import io.stepstream.kafka.Topic;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ReleasedRoutesTest extends PipelineFixture {
    @Test
    void topicsHeadersEndpointsAndPropertiesStay() throws Exception {
        List<String> names = new ArrayList<>();
        Stream.of(Topic.values()).forEach(topic -> names.add("topic " + topic));
        for (Field field : StepHeaders.class.getDeclaredFields()) {
            if (field.getType().equals(String.class) && field.trySetAccessible()) {
                names.add("header " + field.get(null));
            }
        }
        StepEndpoint.OPTIONS.forEach((step, options) -> {
            names.add("step:" + step);
            options.forEach(option -> names.add("step:" + step + "?" + option));
        });
        Stream.of(StepComponent.class.getDeclaredMethods())
                .filter(method -> Modifier.isPublic(method.getModifiers())
                        && method.getName().startsWith("set"))
                .forEach(method -> names.add("component " + method.getName()));
        Surface.requireKept("pipeline.txt", names);
    }

    @Test
    void routesOfTheFirstReleaseRunOnItsDataFolder() throws Exception {
        Path release = Surface.RELEASED.resolve("1");
        routes = release.resolve("routes");
        Path id = Files.copy(
                release.resolve("data/worker-id"),
                Files.createDirectory(temp.resolve("data")).resolve("worker-id"));

        runOnce(BRACKET);

        assertThat(broker.documents(Topic.CONVERTED)).containsKey("bracket.stp json");
        assertThat(id).hasSameTextualContentAs(release.resolve("data/worker-id"));
    }
}
