"""The command line, called in this process in a folder of small files."""

from pathlib import Path
from types import SimpleNamespace

import pytest
from support import BEST, TEXT, YAML

from simlab.cli import main
from simlab.core.language import use_language

FILES = {
    "good.txt": TEXT,
    "odd.txt": TEXT + "7 7 7\n",
    "closed.txt": "2 1\n0\n0\n1\n0\n",
    "rally.txt": "3\n1,1,3\n0\n",
    "one.txt": "+---+---+\n| S   G |\n+---+---+\n",
    "home.txt": "1 1\n0\n0\n",
    "remark.yaml": f"# Mine\n{YAML}",
    "course/1.txt": "First\n2 1\n0\n0\n0\n0\n",
    "course/2.txt": "Second\n1 2\n0\n0\n0\n0\n",
    "course/3.yaml": "level: 1.txt\nsteps:\n- {say: Hi, colour: red}\n",
    "course/Dana.txt": "1. LR\n2. UD",
    "class/Ann.txt": "1. R\n2. UD",
    "class/Ben.txt": "1. L",
    "brakes/1.txt": TEXT,
    "best.txt": BEST,
    "short.txt": "DR",
    "lost.txt": "I forgot",
    "list.csv": f"Name;Answer\nAnn;{BEST}\nBen;DR\n",
}


@pytest.fixture
def cli(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    for name, text in FILES.items():
        Path(name).parent.mkdir(exist_ok=True)
        Path(name).write_text(text)

    def cli(line, *more):
        try:
            status = main([*line.split(), *more])
        except SystemExit as ending:
            status = ending.code
        out, err = capsys.readouterr()
        return SimpleNamespace(status=status, out=out, err=err, lines=out.splitlines())

    yield cli
    use_language("en")
