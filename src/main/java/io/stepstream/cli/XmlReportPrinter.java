package io.stepstream.cli;

import io.stepstream.internal.batch.FileResult;
import io.stepstream.internal.format.xml.XmlMarshaller;
import java.io.PrintWriter;

/** Prints the reports of all inputs as one XML document, each as soon as it is ready. */
final class XmlReportPrinter implements AutoCloseable {
    private final PrintWriter out;
    private boolean started;

    XmlReportPrinter(PrintWriter out) {
        this.out = out;
    }

    /** Prints one report. The XML document starts only with the first report, so a usage error prints no XML. */
    void print(FileResult result) {
        String report = result.toXml();
        if (!started) {
            started = true;
            out.println(XmlMarshaller.DECLARATION);
            out.println("<reports>");
        }
        out.println(report);
    }

    @Override
    public void close() {
        if (started) {
            out.println("</reports>");
        }
    }
}
