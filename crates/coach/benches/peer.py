"""Times the coach and nd-prover, one after the other, on the propositional and K sets.

    NDP_CORPUS=FOLDER python3 crates/coach/benches/peer.py [CARGO_PROFILE]

It installs nd-prover in a temporary virtual environment, and runs itself again in there.
"""

import csv
import os
import re
import subprocess
import sys
import tempfile
import time
import venv
from pathlib import Path

PEER = "nd-prover==3.2.0"
LIMIT_MS = 2000
SETS = ["propositional NJ", "propositional NK", "modal K"]


def problems():
    """Each problem's set, sequent and status."""

    def rows(name):
        with open(Path(os.environ["NDP_CORPUS"], "problems", name), encoding="utf-8") as file:
            return list(csv.DictReader(file, delimiter="\t"))

    for row in rows("propositional.tsv"):
        yield SETS[0], row["sequent"], row["nj"]
        yield SETS[1], row["sequent"], row["nk"]
    for row in rows("modal.tsv"):
        if row["system"] == "K":
            yield SETS[2], row["sequent"], row["status"]


def with_capitals(sequent):
    """The peer's sentence letters are single capitals."""
    letters = {}
    return re.sub(r"[A-Za-z]\d*", lambda name: letters.setdefault(name[0], "BCDFGHJKLMNPQRSTUW"[len(letters)]), sequent)


def time_peer():
    """Prints each set's seconds for valid and for invalid sequents, and how many answers were right."""
    import nd_prover as peer

    logics = dict(zip(SETS, [peer.IPL, peer.TFL, peer.K]))
    totals = {name: {"valid": 0.0, "invalid": 0.0, "right": 0, "all": 0} for name in SETS}
    for name, sequent, status in problems():
        left, right = with_capitals(sequent).split("⊢")
        started = time.perf_counter()
        premises = [peer.parse_formula(text) for text in left.split(",") if text.strip()]
        question = (logics[name], premises, peer.parse_formula(right))
        # It is told which answer to look for, which the coach is not.
        if status == "valid":
            is_right = peer.prove(*question, derived_rules=False, timeout=LIMIT_MS).status == "success"
        else:
            is_right = peer.check_validity(*question, countermodel=True, timeout=LIMIT_MS).status == "invalid"
        totals[name][status] += time.perf_counter() - started
        totals[name]["right"] += is_right
        totals[name]["all"] += 1
    for name, total in totals.items():
        print(f"{name:<18} {total['right']}/{total['all']} answered, "
              f"{1e3 * total['valid']:.1f} ms proving, {1e3 * total['invalid']:.1f} ms refuting")


def milliseconds(pattern, command):
    output = subprocess.run(command, check=True, stdout=subprocess.PIPE, encoding="utf-8").stdout
    print(output)
    return sum(map(float, re.findall(pattern, output, re.MULTILINE)))


def compare(profile):
    with tempfile.TemporaryDirectory() as folder:
        venv.create(folder, with_pip=True)
        python = Path(folder, "Scripts" if os.name == "nt" else "bin", "python")
        subprocess.run([python, "-m", "pip", "install", "--quiet", PEER], check=True)
        bench = ["cargo", "bench", "--quiet", "--profile", profile, "-p", "ndp-coach", "--bench", "problems", "--"]
        ours = milliseconds(r"([\d.]+) +[\d.]+$", bench + SETS)
        theirs = milliseconds(r"([\d.]+) ms", [python, __file__, "--peer"])
    print(f"coach {ours:.1f} ms, {PEER} {theirs:.1f} ms: {theirs / ours:.1f} times as fast")


if __name__ == "__main__":
    argument = sys.argv[1] if len(sys.argv) > 1 else "release"
    time_peer() if argument == "--peer" else compare(argument)
