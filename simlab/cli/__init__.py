"""The command line. Each command is a module with `configure(parser)` and `run(arguments)`."""

import argparse
import difflib
import errno
import importlib
import io
import os
import sys
from collections.abc import Callable, Sequence

from simlab import __version__
from simlab.cli.terminal import Exit, complain
from simlab.core.campaign import entry_named
from simlab.core.errors import SimlabError
from simlab.core.language import translate, use_language
from simlab.core.system_language import system_language

COMMANDS = ("solve", "check", "render", "convert", "generate", "levels")
_SOLVE_FLAGS = {"--json", "--count", "--algorithm", "--time-limit"}
_LEAST_SIMILARITY = 0.7
"""How close to a command a word must be to count as a slip for it, such as "slove"."""


def main(argv: Sequence[str] | None = None) -> int:
    use_language(system_language())
    words = list(sys.argv[1:] if argv is None else argv)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):  # A narrow code page must not stop the output.
            stream.reconfigure(errors="replace")
    name = words.pop(0) if words and words[0] in COMMANDS else "window"
    command = importlib.import_module(f"simlab.cli.{name}")
    parser = _parser(name)
    command.configure(parser)
    if name == "window" and (meant := _command_meant(words)):
        parser.error(translate("cli.did_you_mean", command=meant))
    try:
        return _run(command.run, parser, words)
    except KeyboardInterrupt:
        return Exit.INTERRUPTED
    except OSError as error:
        if error.errno not in (errno.EPIPE, errno.EINVAL):  # Windows gives the second.
            raise
        # The reader has gone; keep Python from saying so at exit.
        for stream in filter(None, (sys.stdout, sys.stderr)):
            os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())
        return Exit.BROKEN_PIPE


def _run(
    run: Callable[[argparse.Namespace], int], parser: argparse.ArgumentParser, words: list[str]
) -> int:
    try:
        return run(parser.parse_intermixed_args(words))
    except SimlabError as error:
        complain(error)
        return Exit.BAD_INPUT
    finally:
        if sys.stdout:
            sys.stdout.flush()


def _command_meant(words: list[str]) -> str | None:
    if words and not os.path.exists(words[0]) and not entry_named(words[0]):
        similar = difflib.get_close_matches(words[0].lower(), COMMANDS, cutoff=_LEAST_SIMILARITY)
        if similar:
            return similar[0]
    return "solve" if _SOLVE_FLAGS & set(words) else None


def _parser(name: str) -> argparse.ArgumentParser:
    if name != "window":
        return argparse.ArgumentParser(
            f"simlab {name}", description=translate(f"cli.{name}"), allow_abbrev=False
        )
    commands = "".join(f"\n  {command:10}{translate(f'cli.{command}')}" for command in COMMANDS)
    parser = argparse.ArgumentParser(
        "simlab",
        description=translate("cli.window"),
        epilog=translate("cli.commands") + commands,
        formatter_class=argparse.RawDescriptionHelpFormatter,
        allow_abbrev=False,
    )
    parser.add_argument("--version", action="version", version=f"simlab {__version__}")
    return parser
