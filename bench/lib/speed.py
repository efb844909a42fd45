"""Speed benchmarks. Most targets are a ratio to a baseline that is timed in the same run."""
import subprocess

import checks
from setup import ROOT, STEPSTREAM, run
from timing import Work, alternate, row

NAMES = {"stp": "Part 21", "json": "JSON", "xml": "XML"}


def conversion(setup, original, source, ending, output=None, **options):
    output = output or setup.work / f"from-{source.suffix[1:]}.{ending}"
    check = (checks.same_data if ending == "stp" else checks.one_line_each)(original, output)
    name = f"{NAMES[source.suffix[1:]]} to {NAMES[ending]}" + (", piped" if options.get("piped") else "")
    command = [STEPSTREAM, "convert", "-" if options.get("piped") else source, "-o", output]
    return Work(name, command, check, output=output, **options)


def validation(file, **options):
    command = [STEPSTREAM, "validate", file, "--report", "json"]
    return Work("validate", command, checks.report(file), statuses=(0, 1), **options)


def extraction(file, **options):
    return Work("pmi", [STEPSTREAM, "pmi", file, "--to", "json"], checks.pmi(file), **options)


def beside_occt(setup, shape):
    """Compares with Open CASCADE. Only the assembly must meet the targets; other inputs are for information."""
    file = setup.grown(shape)
    peer = Work("Open CASCADE reads", setup.occt(file), lambda said: checks.require(b" read" in said, str(said)))
    floor = Work(
        "bare scan into Jackson",
        setup.java("io.stepstream.bench.BareScan", file, setup.work / "bare.json"),
        lambda said: checks.require(int(said) >= checks.instances(file), "the scan lacks instances"),
        output=setup.work / "bare.json",
    )
    to_json, to_xml = (conversion(setup, file, file, ending) for ending in ("json", "xml"))
    targets = {
        to_json: (5, 10),
        conversion(setup, file, to_json.output, "stp"): (3, 6),
        conversion(setup, file, file, "stp"): (3, 6),
        to_xml: (3, 6),
        conversion(setup, file, to_xml.output, "stp"): (2, 4),
        extraction(file): (5, 10),
        validation(file): (1, 3),
    }
    title = f"{shape}: 100 MB, {checks.instances(file):,} instances"
    alternate(title, [peer, floor, *targets], setup.rounds, "times as fast")
    row(peer)
    row(floor, peer.median / floor.median)
    held = []
    for work, (must, aim) in targets.items():
        ratio = peer.median / work.median
        judged = shape == "assembly"
        held.append(row(work, ratio, f"must {must}, aim {aim}" if judged else "", ratio >= must or not judged))
    return all(held)


def beside_web_ifc(setup):
    file = setup.grown("ifc")
    run(STEPSTREAM, "schema", "add", setup.corpus / "schemas/IFC2X3_TC1.exp")

    def open_model(said):
        seconds, lines = said.split()[-2:]
        checks.require(int(lines) == checks.instances(file), "web-ifc lacks instances")
        return float(seconds)

    peer = Work("web-ifc's OpenModel alone", setup.web_ifc(file), open_model)
    work = conversion(setup, file, file, "json")
    alternate(f"IFC: 100 MB, {checks.instances(file):,} instances", [peer, work], setup.rounds, "times as long")
    conversion(setup, file, work.output, "stp").run()
    ratio = work.median / peer.median
    return row(peer) and row(work, ratio, "must 1.5, aim 1", ratio <= 1.5)


def inbox(setup):
    file = setup.grown("assembly")
    direct = conversion(setup, file, file, "json")
    command = ["bash", "-c", 'source "$0"; trial InboxLatency "$@"', ROOT / "bench/trial.sh", file, direct.output]
    piped = Work("inbox to committed JSON", command, lambda said: float(said.split()[-1]))
    alternate("the assembly, through a waiting worker", [direct, piped], setup.rounds, "times as long")
    ratio = piped.median / direct.median
    return row(direct) and row(piped, ratio, "must 3, aim 1.5", ratio <= 3)


def small_file(setup):
    file = setup.work / "small.stp"
    subprocess.run([ROOT / "bench/grow", ROOT / "test-data/samples/bracket.stp", "0.1", file], check=True)
    work = conversion(setup, file, file, "json")
    alternate(f"{file.stat().st_size // 1000} KB", [work], 3 * setup.rounds, "")
    return row(work, None, "must 0.6 s, aim 0.3 s", work.median <= 0.6)
