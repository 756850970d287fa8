"""HiGHS has one pool of threads for the process, which the caller may have set up before us."""

import subprocess
import sys

AFTER_THE_CALLERS_HIGHS = """
import highspy, networkx as nx, bendmin_layout as bl

def solve():
    solver = highspy.Highs()
    solver.setOptionValue("output_flag", False)
    solver.setOptionValue("threads", {threads})
    solver.addVar(1, 2)
    assert solver.run() == highspy.HighsStatus.kOk

solve()
for graph in nx.star_graph(1500), nx.dorogovtsev_goltsev_mendes_graph(3):
    drawing = bl.orthogonal_drawing(graph, exhaustive=True, time_limit=None)
    print(drawing.bends, drawing.lower_bound)
solve()
"""


def test_any_number_of_threads_in_the_callers_highs_gives_the_same_result():
    printed = {
        subprocess.check_output([sys.executable, "-c", AFTER_THE_CALLERS_HIGHS.format(threads=threads)])
        for threads in (1, 3)
    }
    assert len(printed) == 1
    assert printed.pop().startswith(b"1496 ")
