"""Builds stepstream, installs the programs to compare with, and creates the inputs, each when first needed."""
import functools
import os
import shutil
import subprocess
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
STEPSTREAM = ROOT / "bin/stepstream"
TOOLS = ROOT / "target/bench"
JDK = os.environ["JAVA_HOME"] + "/bin/" if os.environ.get("JAVA_HOME") else ""
JMH = "1.37"
WEB_IFC = "0.0.81"

SEEDS = {
    "assembly": ["cad/as1-oc-214.stp"],
    "nist": ["pmi/nist_ctc_01_asme1_ap242-e1.stp"],
    "tessellated": ["pmi/nist_ftc_08_asme1_ap242-e1-tg.stp"],
    "sparse": ["cad/as1-oc-214.stp", "--sparse"],
    "ifc": ["part28/4walls1floorSite.ifc"],
}


def run(*command):
    subprocess.run(command, check=True, stdout=subprocess.DEVNULL)


class Setup:
    def __init__(self, work, corpus, rounds):
        self.work, self.corpus, self.rounds = work, corpus, rounds
        os.environ["STEPSTREAM_HOME"] = str(work / "home")
        run(STEPSTREAM, "--help")

    def seed(self, shape):
        return self.corpus / SEEDS[shape][0]

    def grown(self, shape, megabytes=100):
        file = self.work / f"{shape}-{megabytes}.stp"
        if not file.exists():
            run(ROOT / "bench/grow", self.seed(shape), str(megabytes), file, *SEEDS[shape][1:])
        return file

    def occt(self, file):
        if not shutil.which("occt-draw"):
            root = [] if os.geteuid() == 0 else ["sudo"]
            run(*root, "apt-get", "update")
            run(*root, "apt-get", "install", "-y", "occt-draw", "libocct-draw-dev")
        return ["occt-draw", "-b", "-c", f"pload XSDRAW; xinit STEP; xload {file}"]

    def web_ifc(self, file):
        module = TOOLS / "node_modules/web-ifc"
        if not module.exists():
            run("npm", "install", "--prefix", TOOLS, "--no-save", f"web-ifc@{WEB_IFC}")
        return ["node", ROOT / "bench/lib/open-model.js", module, file]

    def java(self, main, *arguments):
        """Returns the command that runs a class of src/test/java/io/stepstream/bench, or of JMH."""
        return [JDK + "java", "-XX:+UseSerialGC", "-cp", self.class_path, main, *arguments]

    @functools.cached_property
    def class_path(self):
        for artifact in (
            f"org.openjdk.jmh:jmh-core:{JMH}",
            f"org.openjdk.jmh:jmh-generator-annprocess:{JMH}",
            "net.sf.jopt-simple:jopt-simple:5.0.4",
            "org.apache.commons:commons-math3:3.6.1",
        ):
            if not list(TOOLS.glob(artifact.split(":")[1] + "-*.jar")):
                run("mvn", "-q", "-f", ROOT, "dependency:copy", f"-Dartifact={artifact}", f"-DoutputDirectory={TOOLS}")
        classes = self.work / "classes"
        path = f"{classes}:{TOOLS}/*:{ROOT}/target/launcher/lib/*"
        processor = ["-processor", "org.openjdk.jmh.generators.BenchmarkProcessor"]
        sources = (ROOT / "src/test/java/io/stepstream/bench").glob("*.java")
        run(JDK + "javac", "-cp", path, "-d", classes, *processor, *sources)
        return path
