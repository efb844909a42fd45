"""Times commands in alternating order, and prints the results."""
import os
import statistics
import subprocess
import sys
import tempfile
import time


class Work:
    """A command to time. check(printed) raises if the result is wrong, and may return the seconds to record."""

    def __init__(self, name, command, check, heap=None, output=None, piped=None, statuses=(0,)):
        self.name, self.command, self.check = name, command, check
        self.heap, self.output, self.piped, self.statuses = heap, output, piped, statuses
        self.times, self.resident = [], 0

    def run(self):
        # Deleting the previous output and flushing earlier writes must not count towards this run's time.
        if self.output:
            self.output.unlink(missing_ok=True)
        os.sync()
        variables = {**os.environ, "JAVA_OPTS": f"-Xmx{self.heap}" if self.heap else ""}
        with tempfile.TemporaryFile() as out, tempfile.TemporaryFile() as err, tempfile.NamedTemporaryFile() as peak:
            command = ["time", "-q", "-f", "%M", "-o", peak.name, *self.command]
            start = time.monotonic()
            feeder = subprocess.Popen(["cat", self.piped], stdout=subprocess.PIPE) if self.piped else None
            source = feeder.stdout if feeder else subprocess.DEVNULL
            status = subprocess.run(command, stdin=source, stdout=out, stderr=err, env=variables).returncode
            seconds = time.monotonic() - start
            if feeder:
                feeder.stdout.close()
                feeder.wait()
            out.seek(0)
            err.seek(0)
            if status not in self.statuses:
                sys.exit(f"{self.name} ended with status {status}:\n{err.read()[-2000:].decode(errors='replace')}")
            self.resident = max(self.resident, int(peak.read()) // 1024)
            self.times.append(self.check(out.read()) or seconds)

    @property
    def median(self):
        return statistics.median(self.times)


def alternate(title, works, rounds, ratio):
    print(f"\n{title}", flush=True)
    for _ in range(rounds):
        for work in works:
            work.run()
    print(f"{'work':30} {'median s':>9} {'spread':>13} {'resident MB':>12} {ratio:>14}  target")


def row(work, ratio=None, target="", holds=True):
    spread = f"{min(work.times):.2f}-{max(work.times):.2f}"
    shown = "" if ratio is None else f"{ratio:.1f}"
    verdict = target + ("" if holds else "  MISSED")
    print(f"{work.name:30} {work.median:9.2f} {spread:>13} {work.resident:12} {shown:>14}  {verdict}", flush=True)
    return holds
