"""A rounding rule: buy the edges with x >= t, for the t that pays least for what it covers."""
import json
import sys


def cost_per_gain(record: dict, t: float) -> float:
    cost = {edge["child"]: edge["cost"] for edge in record["fractional"] if edge["x"] >= t}
    gain = sum(min(1, sum(member in cost for member in group["members"]) / group["requirement"])
               for group in record["groups"])
    return sum(cost.values()) / gain if gain > 0 else float("inf")


for line in sys.stdin:
    record = json.loads(line)
    levels = sorted({edge["x"] for edge in record["fractional"] if edge["x"] > 0})
    best = min(levels, key=lambda t: cost_per_gain(record, t))
    buy = [edge["child"] for edge in record["fractional"] if edge["x"] >= best]
    print(json.dumps({"buy": buy, "label": f"x >= {best:.3g}"}), flush=True)
