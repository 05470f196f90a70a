"""Runs the SQL on standard input with Python's sqlite3, and prints its rows as JSON.

Usage: covsteiner query DB NAME --sql | python3 rows.py DB PATH/covsteiner-sql.so
"""

from __future__ import annotations

import _sqlite3
import collections
import ctypes
import json
import pathlib
import sqlite3
import sys
from typing import Iterable, Iterator


def connect(database: str, extension: str) -> sqlite3.Connection:
    """Opens the database read-only, with mean(), quantile() and the other functions."""
    address = pathlib.Path(database).resolve().as_uri() + "?mode=ro"
    if not hasattr(sqlite3.Connection, "load_extension"):
        # Some builds, such as pyenv's, lack the method. Their SQLite can still be told directly.
        start = ctypes.CDLL(extension).sqlite3_extension_init
        ctypes.CDLL(_sqlite3.__file__).sqlite3_auto_extension(start)
        return sqlite3.connect(address, uri=True)
    connection = sqlite3.connect(address, uri=True)
    connection.enable_load_extension(True)
    connection.load_extension(extension)
    return connection


def rows(connection: sqlite3.Connection, script: Iterable[str]) -> Iterator[dict[str, object]]:
    """The rows of each statement in the lines of a script. Parameters such as :run are NULL."""
    statement = ""
    for line in script:
        statement += line
        if sqlite3.complete_statement(statement):
            cursor = connection.execute(statement, collections.defaultdict(lambda: None))
            for row in cursor:
                yield {column[0]: value for column, value in zip(cursor.description, row)}
            statement = ""


if __name__ == "__main__":
    if len(sys.argv) != 3:
        sys.exit(__doc__)
    print(json.dumps(list(rows(connect(sys.argv[1], sys.argv[2]), sys.stdin)), indent=1))
