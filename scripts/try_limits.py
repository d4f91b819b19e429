#!/usr/bin/env python3
"""Gives each reader input that is past its limit in docs/limits.md, under caps on memory and time.

Usage: scripts/try_limits.py [WORD]...   Only the cases whose name has one of the words. PPUTIL names the binary, a release build.
Each must end with an error, and a message that names the limit.
"""

import gzip
import os
import resource
import socket
import subprocess
import sys
import tempfile
import time
import zipfile
from collections.abc import Callable, Iterable, Iterator
from functools import partial
from pathlib import Path
from typing import NamedTuple

MIB = 1 << 20
MEMORY_BYTES, SECONDS = 1024 * MIB, 20
FAILED, REFUSED = 1, 5
BINARY = os.path.abspath(os.environ.get("PPUTIL", "target/release/pputil"))
SHEET = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"

Content = Iterable[bytes]


class Case(NamedTuple):
    name: str
    command: str
    prepare: Callable[[], None]
    message: str


def repeated(piece: bytes, size: int, before: bytes = b"", after: bytes = b"") -> Iterator[bytes]:
    yield before
    block = piece * (MIB // len(piece))
    yield from (block for _ in range(size // len(block) + 1))
    yield after


def write(name: str, content: Content | str) -> None:
    with open(name, "wb") as file:
        file.writelines([content.encode()] if isinstance(content, str) else content)


def pack(name: str, entries: dict[str, Content]) -> None:
    with zipfile.ZipFile(name, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        for entry, content in entries.items():
            with archive.open(entry, "w") as file:
                file.writelines(content)


def workbook(rows: Content) -> None:
    def link(kind: str, target: str) -> list[bytes]:
        return [f"<Relationships><Relationship Id='a' Type='{SHEET}/{kind}' Target='{target}'/></Relationships>".encode()]

    pack("f", {
        "_rels/.rels": link("officeDocument", "xl/workbook.xml"),
        "xl/workbook.xml": [b"<workbook xmlns:r='r'><sheets><sheet name='S' r:id='a'/></sheets></workbook>"],
        "xl/_rels/workbook.xml.rels": link("worksheet", "worksheets/s.xml"),
        "xl/worksheets/s.xml": [b"<worksheet><sheetData>", *rows, b"</sheetData></worksheet>"],
    })


def large_workbook() -> None:
    with zipfile.ZipFile("f", "w") as archive:
        archive.writestr("xl/workbook.xml", bytes(129 * MIB))


def squeeze(content: Content, layers: int = 1) -> None:
    packed = b"".join(content)
    for _ in range(layers):
        packed = gzip.compress(packed)
    write("f", [packed])


def manifest(entry: str, source: Content) -> None:
    write("m.xml", f"<Update>{entry}</Update>")
    write("f", source)


def program(variables: str, body: str, before: str = "") -> None:
    write("f", f"{before} Sub Main; Var {variables}; Begin {body}; End Sub Main;")


def large_signature() -> None:
    write("cfgconfig.xml", "<Start/>")
    write("cfgconfig.sig", repeated(b" ", 64 * MIB))
    subprocess.run([BINARY, "policy", "set", "signed-scripts", "on"], check=True, capture_output=True)


def file_cases() -> Iterator[Case]:
    def imported(name: str, content: Callable[[], Content | str], message: str, options: str = "") -> Case:
        return Case(name, f"dict import D f {options}", lambda: write("f", content()), message)

    cell = b"<row r='1'><c r='A1' t='inlineStr'><is><t>"
    yield imported("CSV: a cell", lambda: repeated(b"x", 16 * MIB, b"code,name\nA,"), "16 MiB")
    yield imported("CSV: a row", lambda: [b"a,b,c,d\nA", *[b"," + b"x" * (12 * MIB)] * 3], "32 MiB")
    yield imported("CSV: columns", lambda: ",".join(map("c{}".format, range(1001))) + "\n" + "1," * 1000 + "1\n", "1000")
    yield imported("JSON: a value", lambda: repeated(b"x", 16 * MIB, b'[{"a": "', b'"}]'), "16 MiB")
    yield imported("JSON: a record", lambda: repeated(b"x", 100 * MIB, b'[{"a": "', b'"}]'), "32 MiB")
    yield imported("JSON: keys", lambda: "[{" + ",".join(map('"k{}": 1'.format, range(1001))) + "}]", "1000")
    yield imported("JSON: nesting", lambda: '[{"a": ' + "[" * 100_000 + "]" * 100_000 + "}]", "100 levels")
    yield imported("XML rows: a cell", lambda: repeated(b"x", 100 * MIB, b"<l><r><a>1</a></r><r><a>", b"</a></r></l>"), "MiB")
    yield imported("XML rows: nesting", lambda: "<a>" * 100_000, "100 levels")
    yield imported("XML rows: kinds of element", lambda: "<l>" + "".join(map("<e{}/>".format, range(100_001))) + "</l>", "100000")
    yield Case("gzip: expansion", "dict import D f", lambda: squeeze(repeated(b"A" * 999 + b"\n", 200 * MIB, b"code\n")), "200 times")
    yield Case("gzip: depth", "dict import D f", lambda: squeeze([b"code\nA\n"], 3), "2 archives")
    yield Case("ZIP: expansion", "dict import D f", lambda: pack("f", {"d.csv": repeated(b"A", 900 * MIB)}), "200 times")
    yield Case("workbook: size", "dict import D f", large_workbook, "128 MiB")
    yield Case("workbook: unpacked", "dict import D f", lambda: workbook(repeated(b" ", 512 * MIB)), "512 MiB")
    yield Case("workbook: a cell", "dict import D f", lambda: workbook(repeated(b"x", 16 * MIB, cell, b"</t></is></c></row>")), "16 MiB")
    yield Case("workbook: columns", "dict import D f", lambda: workbook([b"<row r='1'><c r='XFD1'><v>1</v></c></row>"]), "1000")
    yield Case("JSON Schema", "table import T d.json --schema /dev/zero", lambda: write("d.json", '[{"a": 1}]'), "64 MiB")
    yield Case("an object's path", f"dict create {'/'.join(['p' * 200] * 6)}", lambda: None, "1024")
    yield Case("a user's name", f"user add {'n' * 256} --new-password-file f", lambda: write("f", "a password"), "255")
    yield Case("a value in SQL", "sql SELECT(zeroblob(100000000)||'')", lambda: None, "")


def update_cases() -> Iterator[Case]:
    def shown(name: str, entries: Callable[[], dict[str, Content]], message: str) -> Case:
        return Case(name, "update show f", lambda: pack("f", entries()), message)

    def built(name: str, entry: str, size: int) -> Case:
        return Case(name, "update build --manifest m.xml -o u", lambda: manifest(entry, repeated(b" ", size * MIB)), f"{size} MiB")

    signed = b"<Update Format='1'><Signer Subject='s' Key='AA=='/></Update>"
    yield shown("update: update.xml", lambda: {"update.xml": repeated(b" ", 900 * MIB)}, "64 MiB")
    yield shown("update: elements", lambda: {"update.xml": repeated(b"<a/>", 60 * MIB, b"<Update>", b"</Update>")}, "4000000")
    yield shown("update: nesting", lambda: {"update.xml": [b"<a>" * 100_000]}, "100 levels")
    yield shown("update: signature", lambda: {"update.xml": [signed], "signature": repeated(b" ", 900 * MIB)}, "")
    yield shown("the platform's update: content.xml", lambda: {"content.xml": repeated(b" ", 900 * MIB)}, "64 MiB")
    yield Case("manifest", "update build --manifest /dev/zero -o u", lambda: None, "64 MiB")
    yield Case("manifest: attributes", "update build --manifest f -o u",
               lambda: write("f", "<Update " + " ".join(map("a{}=''".format, range(100_000))) + "/>"), "1000")
    yield built("manifest: a query", "<Query Path='Q' File='f'/>", 64)
    yield built("manifest: a unit", "<Unit Path='U' File='f'/>", 4)
    yield built("manifest: an assembly", "<Assembly Path='A' File='f'/>", 16)
    yield Case("cfgconfig.xml", "cfg check .", lambda: write("cfgconfig.xml", repeated(b" ", 64 * MIB)), "64 MiB")
    yield Case("cfgconfig.sig", "cfg check .", large_signature, "64 MiB")
    yield Case("a registry export", "cfg plan . --registry /dev/zero", lambda: write("cfgconfig.xml", "<Start/>"), "64 MiB")
    yield Case("settings.xml", "serve --listen 127.0.0.1:0 --settings /dev/zero", lambda: None, "64 MiB")
    yield Case("a certificate", "cert save /dev/zero --for updates", lambda: None, "1 MiB")
    yield Case("a password file", "user add U --new-password-file /dev/zero", lambda: None, "1 MiB")


def fore_cases() -> Iterator[Case]:
    def ran(name: str, variables: str, body: str, message: str, before: str = "") -> Case:
        return Case(f"Fore: {name}", "fore run f", lambda: program(variables, body, before), message)

    yield Case("Fore: a source", "fore run /dev/zero", lambda: None, "4 MiB")
    yield ran("nesting", "n: Integer", "n := " + "(" * 100_000 + "1" + ")" * 100_000, "1000")
    yield ran("a chain", "n: Integer", "n := 1" + " + n" * 100_000, "1000")
    yield ran("calls", "n: Integer", "F", "", "Sub F; Begin F; End Sub F;")
    yield ran("a string", "s: String", 's := "x"; While True Do s := s + s; End While', "")
    yield ran("an array", "a: Array Of Double", "a := New Double[2000000000]", "")
    yield ran("memory", "l: IArrayList", "l := New ArrayList.Create; While True Do l.Add(New Double[1000000]); End While", "384 MiB")


def cap() -> None:
    resource.setrlimit(resource.RLIMIT_DATA, (MEMORY_BYTES, MEMORY_BYTES))


def holds(case: Case) -> bool:
    case.prepare()
    began = time.monotonic()
    line = ["/usr/bin/time", "-f", "%M", "-o", "peak", "timeout", str(SECONDS), BINARY, *case.command.split()]
    done = subprocess.run(line, stdin=subprocess.DEVNULL, capture_output=True, text=True, preexec_fn=cap)
    is_refused = done.returncode in (FAILED, REFUSED) and "limit" in done.stderr and case.message in done.stderr.replace(",", "")
    megabytes = int(Path("peak").read_text().split()[-1]) // 1024
    verdict = "" if is_refused else f"  NOT AS STATED: exit {done.returncode}, {done.stderr[:300]!r}"
    print(f"{case.name:<38}{time.monotonic() - began:6.2f} s{megabytes:6} MB{verdict}", flush=True)
    return is_refused


def status_for(port: int, request: Content) -> str:
    with socket.create_connection(("127.0.0.1", port), timeout=SECONDS) as link:
        try:
            for piece in request:
                link.sendall(piece)
        except ConnectionError:
            pass  # The server answers, and does not read on.
        return link.recv(12)[9:].decode()


def server_holds() -> bool:
    post = b"POST /axis2/services/PP.SOM.Som HTTP/1.1\r\nHost: localhost\r\nContent-Type: application/json\r\n"
    requests = {
        "HTTP: headers": ("431", repeated(b"x", MIB, b"GET /health HTTP/1.1\r\nHost: localhost\r\nX: ")),
        "HTTP: a body": ("413", repeated(b" ", MIB, post + b"Content-Length: 9000000000\r\n\r\n")),
        "HTTP: a body in chunks": ("413", repeated(b"1\r\n \r\n", MIB, post + b"Transfer-Encoding: chunked\r\n\r\n")),
    }
    with subprocess.Popen([BINARY, "serve", "--listen", "127.0.0.1:0"], stdout=subprocess.PIPE, stderr=subprocess.DEVNULL,
                          text=True, preexec_fn=cap) as server:
        try:
            assert server.stdout
            port = int(server.stdout.readline().rsplit(":", 1)[1].strip("/\n"))
            answers = {name: status_for(port, request) for name, (_, request) in requests.items()}
        finally:
            server.kill()
    for name, status in answers.items():
        print(f"{name:<38}status {status}" + "  NOT AS STATED" * (status != requests[name][0]))
    return all(status == requests[name][0] for name, status in answers.items())


def in_new_repository(trial: Callable[[], bool]) -> bool:
    with tempfile.TemporaryDirectory() as folder:
        os.chdir(folder)
        os.environ.update(PPUTIL_HOME=f"{folder}/home", PPUTIL_REPO=f"{folder}/r.db")
        subprocess.run([BINARY, "-q", "repo", "create", "r.db"], check=True)
        return trial()


def main(words: list[str]) -> int:
    trials = {case.name: partial(holds, case) for case in [*file_cases(), *update_cases(), *fore_cases()]}
    trials["HTTP"] = partial(server_holds)
    verdicts = [in_new_repository(trial) for name, trial in trials.items() if not words or any(word in name for word in words)]
    print(f"{sum(verdicts)} of {len(verdicts)} hold")
    return int(not verdicts or not all(verdicts))


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
