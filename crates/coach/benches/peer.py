"""Times `ndp prove --batch` and nd-prover, one after the other, on the propositional and K sets.

    NDP_CORPUS=FOLDER python3 crates/coach/benches/peer.py target/release/ndp

It installs nd-prover in a temporary virtual environment, and runs itself again in there.
"""

import csv
import json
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


def time_coach(ndp):
    """For each problem, whether the answer was right and the milliseconds that it took."""
    results = []
    for name in SETS:
        own = [problem for problem in problems() if problem[0] == name]
        command = [ndp, "prove", "--batch", "--system", name.split()[1], "--timeout", str(LIMIT_MS / 1000)]
        text = "\n".join(sequent for _, sequent, _ in own)
        output = subprocess.run(command, input=text, check=True, stdout=subprocess.PIPE, encoding="utf-8").stdout
        for (_, _, status), answer in zip(own, map(json.loads, output.splitlines()), strict=True):
            results.append((answer["verdict"] == ("proved" if status == "valid" else "refuted"), answer["ms"]))
    return results


def time_peer(exhaustive):
    """As `time_coach`. The peer is told which answer to look for, which the coach is not."""
    import nd_prover as peer

    results = []
    for name, logic in zip(SETS, [peer.IPL, peer.TFL, peer.K]):
        for _, sequent, status in (problem for problem in problems() if problem[0] == name):
            left, right = with_capitals(sequent).split("⊢")
            started = time.perf_counter()
            premises = [peer.parse_formula(text) for text in left.split(",") if text.strip()]
            question = (logic, premises, peer.parse_formula(right))
            if status == "valid":
                answer = peer.prove(*question, derived_rules=False, exhaustive=exhaustive, timeout=LIMIT_MS)
            else:
                answer = peer.check_validity(*question, countermodel=True, timeout=LIMIT_MS)
            is_right = answer.status == ("success" if status == "valid" else "invalid")
            results.append((is_right, 1e3 * (time.perf_counter() - started)))
    return results


def summary(results):
    return f"{sum(right for right, _ in results)}/{len(results)} answered in {sum(ms for _, ms in results):.0f} ms"


def compare(ndp):
    ours = time_coach(ndp)
    print(f"ndp: {summary(ours)}")
    for aim, exhaustive in [("a short proof, its default", True), ("any proof", False)]:
        theirs = time_peer(exhaustive)
        # A time-out would flatter the coach.
        both = [(mine[1], other[1]) for mine, other in zip(ours, theirs) if mine[0] and other[0]]
        ratio = sum(other for _, other in both) / sum(mine for mine, _ in both)
        print(f"{PEER}, seeking {aim}: {summary(theirs)}; ndp is {ratio:.0f} times as fast where both answer")


def main():
    if len(sys.argv) < 2 or "NDP_CORPUS" not in os.environ:
        sys.exit(__doc__)
    if sys.argv[-1] == "--installed":
        return compare(sys.argv[1])
    with tempfile.TemporaryDirectory() as folder:
        venv.create(folder, with_pip=True)
        python = Path(folder, "Scripts" if os.name == "nt" else "bin", "python")
        subprocess.run([python, "-m", "pip", "install", "--quiet", PEER], check=True)
        subprocess.run([python, __file__, sys.argv[1], "--installed"], check=True)


if __name__ == "__main__":
    main()
