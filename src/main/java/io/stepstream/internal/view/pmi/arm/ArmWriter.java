package io.stepstream.internal.view.pmi.arm;

import io.stepstream.internal.view.spi.OutputFormat;
import io.stepstream.pmi.Dimension;
import io.stepstream.pmi.EdgeFeature;
import io.stepstream.pmi.Pmi;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;

/** Writes PMI as a Part 21 file of the built-in ARM schema. */
public final class ArmWriter extends OutputFormat<Pmi> {
    private static final String WARNED = "an entry has warnings, which the other outputs show and the ARM cannot";

    public ArmWriter() {
        super("arm", "model/step", ".stp", ".step", ".p21", ".arm");
    }

    @Override
    public List<String> write(Pmi pmi, OutputStream out) throws IOException {
        ArmInstanceWriter population = new ArmInstanceWriter(out, pmi.name());
        ArmOmissions losses = new ArmOmissions();
        ArmQuantityWriter quantities = new ArmQuantityWriter(population);
        ArmDimensionWriter dimensions = new ArmDimensionWriter(
                population, quantities, new ArmShapeElementWriter(population, quantities, losses), losses);
        ArmEdgeWriter edges = new ArmEdgeWriter(population, quantities, losses);
        try {
            for (Dimension dimension : pmi.dimensions()) {
                dimensions.write(dimension);
                if (!dimension.warnings().isEmpty()) {
                    losses.add(dimension.id(), WARNED);
                }
            }
            for (EdgeFeature edge : pmi.edgeFeatures()) {
                edges.write(edge);
                if (!edge.warnings().isEmpty()) {
                    losses.add(edge.id(), WARNED);
                }
            }
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
        population.end();
        String outside = " left out, as modules 1050 and 1673 have none";
        pmi.tolerances().forEach(entry -> losses.add(entry.id(), "geometric tolerances are" + outside));
        pmi.datums().forEach(entry -> losses.add(entry.id(), "datums are" + outside));
        pmi.datumTargets().forEach(entry -> losses.add(entry.id(), "datum targets are" + outside));
        pmi.unmapped().forEach(entry -> losses.add(entry.id(), "PMI that was not understood is left out"));
        return losses.warnings();
    }
}
