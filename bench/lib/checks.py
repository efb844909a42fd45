"""Checks that outputs are correct, without using any of stepstream's code."""
import functools
import hashlib
import json
import re
import sys
import zlib

PIECE = 1 << 24
COMMENT = re.compile(rb"/\*.*?\*/", re.S)


def require(holds, fault):
    if not holds:
        sys.exit("wrong output: " + fault)


def pieces(file):
    """Yields the file in large pieces, each cut after a line that ends in a semicolon."""
    with open(file, "rb") as source:
        while piece := source.read(PIECE):
            while not piece[-4:].rstrip().endswith(b";") or not piece.endswith(b"\n"):
                line = source.readline()
                piece += line
                if not line:
                    break
            yield piece


def content(file):
    """Hashes the DATA section, ignoring white space, comments, and the zero that JSON adds after a bare point."""
    digest = hashlib.sha256()
    for number, piece in enumerate(pieces(file)):
        text = COMMENT.sub(b"", piece).translate(None, b" \r\n")
        text = text[text.index(b"DATA;") :] if number == 0 else text
        digest.update(text.replace(b".0,", b".,").replace(b".0)", b".)").replace(b".0E", b".E"))
    return digest.digest()


content_of_input = functools.cache(content)


@functools.cache
def instances(file):
    return sum(len(re.findall(rb"#\d+ *=", piece)) for piece in pieces(file))


def checksum(file):
    crc = 0
    with open(file, "rb") as source:
        while piece := source.read(PIECE):
            crc = zlib.crc32(piece, crc)
    return crc


def repeatable(output, first_check):
    """Returns a check that tests the first result in full, and then that each later result has the same bytes."""
    sums = set()

    def check(_):
        if not sums:
            first_check()
        sums.add(checksum(output))
        require(len(sums) == 1, f"{output} differs from run to run")

    return check


def same_data(original, output):
    return repeatable(output, lambda: require(content(output) == content_of_input(original), f"{output} has other data"))


def one_line_each(original, output):
    """Returns a check that counts the instances in JSON or XML. Converting the file back checks its content."""

    def count():
        with open(output, "rb") as source:
            mark = b' id="i' if source.read(1) == b"<" else b'{"id":'
            require(sum(mark in line for line in source) == instances(original), f"{output} lacks instances")

    return repeatable(output, count)


def report(original):
    def check(printed):
        found = json.loads(printed)
        require(found["instances"] == instances(original), f"the report on {original} lacks instances")
        skipped = [entry for entry in found["not_evaluated"] if not entry["code"].endswith(".unknown")]
        require(not skipped, f"rules were left out: {skipped}")

    return check


def pmi(original):
    def check(printed):
        found = json.loads(printed)
        dimensions = re.compile(rb"[=( ](?:DIMENSIONAL_(?:SIZE|LOCATION)|ANGULAR_(?:SIZE|LOCATION)) *\(")
        wanted = sum(len(dimensions.findall(piece)) for piece in pieces(original) if b"_SIZE" in piece)
        require(len(found["dimensions"]) == wanted and not found["unmapped"], f"{original} has {wanted} dimensions")

    return check
