"""The wiring of a small robot. Every wire meets its own pin, and the wires of one pin fork.

Usage: python wiring_harness.py [OUTPUT]
"""

import sys

import pygraphviz

from bendmin_layout.adapters import graphviz

# The pins down the left side of each part, and those down its right side.
PARTS = {
    "Battery": ("", "+ -"),
    "Regulator": ("VIN GND", "5V 0V"),
    "Controller": ("5V GND TRIG ECHO", "PWM1 PWM2 LED+ LED-"),
    "Motor driver": ("IN1 IN2 VM GND", "A1 A2 B1 B2"),
    "Left motor": ("M+ M-", ""),
    "Right motor": ("M+ M-", ""),
    "Sonar": ("VCC GND", "TRIG ECHO"),
    "Lamp": ("A K", ""),
}
WIRES = {
    "#c0392b": [("Battery:+", "Regulator:VIN"), ("Battery:+", "Motor driver:VM")],
    "#e67e22": [("Regulator:5V", "Controller:5V"), ("Regulator:5V", "Sonar:VCC")],
    "#222222": [
        ("Battery:-", "Regulator:GND"),
        ("Battery:-", "Motor driver:GND"),
        ("Regulator:0V", "Controller:GND"),
        ("Regulator:0V", "Sonar:GND"),
    ],
    "#2874a6": [
        ("Controller:PWM1", "Motor driver:IN1"),
        ("Controller:PWM2", "Motor driver:IN2"),
        ("Controller:LED+", "Lamp:A"),
        ("Controller:LED-", "Lamp:K"),
        ("Sonar:TRIG", "Controller:TRIG"),
        ("Sonar:ECHO", "Controller:ECHO"),
    ],
    "#239b56": [
        ("Motor driver:A1", "Left motor:M+"),
        ("Motor driver:A2", "Left motor:M-"),
        ("Motor driver:B1", "Right motor:M+"),
        ("Motor driver:B2", "Right motor:M-"),
    ],
}


def part_label(name: str, left: list[str], right: list[str]) -> str:
    def cell(pins: list[str], row: int, align: str) -> str:
        return f'<td port="{pins[row]}" align="{align}">{pins[row]}</td>' if pins else "<td></td>"

    rows = [cell(left, row, "left") + cell(right, row, "right") for row in range(len(left or right))]
    title = f'<td colspan="2" bgcolor="#34495e"><font color="white"><b>{name}</b></font></td>'
    body = "".join(f"<tr>{row}</tr>" for row in (title, *rows))
    return f'<<table cellborder="0" cellspacing="0" cellpadding="5" bgcolor="#f4f6f7">{body}</table>>'


output = sys.argv[1] if len(sys.argv) > 1 else "wiring_harness.svg"

robot = pygraphviz.AGraph(strict=False, pad=0.2, nodesep=0.5)
robot.node_attr.update(shape="plain", fontname="Helvetica", fontsize=12, color="#34495e")
for name, (left, right) in PARTS.items():
    robot.add_node(name, label=part_label(name, left.split(), right.split()))
for colour, wires in WIRES.items():
    for start, end in wires:
        (tail, out_pin), (head, in_pin) = start.split(":"), end.split(":")
        robot.add_edge(tail, head, tailport=f"{out_pin}:e", headport=f"{in_pin}:w", color=colour, penwidth=2)

graphviz.render(robot, output)  # unlike robot.draw, it puts a dot on each fork
print(f"{output}: {len(PARTS)} parts, {robot.number_of_edges()} wires")
