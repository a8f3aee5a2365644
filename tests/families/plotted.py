"""Reads back what a plot gives to TikZ."""
import re


def points_of(coordinates):
    return [(float(x), float(y)) for x, y in re.findall(r"\(([^,()]+),([^,()]+)\)", coordinates)]


def segments_of(coordinates, joint):
    """Two points with `joint` between them, as x and y of the start and then of the end."""
    point = r"\(([-\d.]+),([-\d.]+)\)"
    return [tuple(map(float, ends)) for ends in re.findall(point + joint + point, coordinates)]
