"""Benchmarks of very large files in a small heap."""
import json

import checks
from setup import STEPSTREAM
from speed import conversion, extraction, validation
from timing import Work, alternate, row


def works(setup, file):
    """Returns tasks that together write every format, and read it from a file and from a pipe."""
    as_json, as_xml, back = (setup.work / f"large.{ending}" for ending in ("json", "xml", "stp"))

    def convert(source, output, piped=False):
        return conversion(setup, file, source, output.suffix[1:], output, heap="256m", piped=piped and source)

    return [
        convert(file, back),
        convert(file, as_xml),
        convert(file, as_json, piped=True),
        convert(as_json, back),
        convert(as_xml, as_json),
        convert(as_json, as_xml, piped=True),
        convert(as_xml, back, piped=True),
        extraction(file, heap="1g"),
        validation(file, heap="1g"),
    ]


def gigabyte(setup):
    small, large = (works(setup, setup.grown("assembly", megabytes)) for megabytes in (100, 1000))
    title = "the assembly at 1 GB, under -Xmx256m; pmi and validate under -Xmx1g"
    alternate(title, small + large, 1, "times 100 MB")
    ratios = [work.median / tenth.median for work, tenth in zip(large, small)]
    for file in [*setup.work.glob("large.*"), setup.grown("assembly", 1000)]:
        file.unlink()
    return all([row(work, ratio, "at most 13", ratio <= 13) for work, ratio in zip(large, ratios)])


def positions(setup):
    """Checks that an error at the end of a file of more than 2 GiB is reported with the right line."""
    file = setup.grown("assembly", 2200)
    with open(file, "r+b") as text:
        text.seek(-100, 2)
        text.seek(text.read().rindex(b"ENDSEC") - 100, 2)
        text.truncate()
        text.write(b"\n  #9000000000=VERTEX_POINT('',#9000000001);\nENDSEC;\nEND-ISO-10303-21;\n")
    line = sum(piece.count(b"\n") for piece in checks.pieces(file)) - 2

    def check(printed):
        found = [(each["instance"], each["line"], each["column"]) for each in json.loads(printed)["findings"]]
        checks.require(found[-1:] == [(9_000_000_000, line, 3)], f"the fault on line {line} is reported as {found}")

    command = [STEPSTREAM, "validate", file, "--check", "structure", "--report", "json"]
    work = Work("structure check", command, check, heap="256m", statuses=(1,))
    alternate(f"the assembly at 2.2 GB, with a fault on line {line:,}", [work], 1, "")
    file.unlink()
    return row(work)
