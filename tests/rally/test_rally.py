"""Stromrallye in the window and on the command line."""

from support import run

from simlab.drawing.renderer import Moment

BOARD = "4\n1,1,5\n3\n3,1,2\n1,4,0\nT2,2,4,4\n"


def test_the_commands(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    assert (
        run(
            "generate", "--puzzle", "rally", "--teleporters", 1, "--seed", 3, "-o", "a.txt"
        ).returncode
        == 0
    )
    moves = run("solve", "a.txt").stdout.split()[-1]
    assert run("check", "a.txt", moves).returncode == 0
    assert "The robot ended" in run("check", "a.txt", moves[:-1]).stdout
    for command, output in [("convert", "a.yaml"), ("render", "a.gif"), ("render", "a.pdf")]:
        assert run(command, "a.txt", "-o", output).returncode == 0
    assert "do not apply" in run("solve", "a.txt", "--jumps", 1).stderr


def test_playing_swapping_teleporting_and_getting_stranded(user):
    user.start().paste(BOARD)
    user.press("p")
    user.play("RD")
    assert "teleporter: the charge is now 2" in user.text
    user.press("t")
    assert user.game.history.state.robot == (1, 1)
    user.play("U")
    assert "Stranded!" in user.text
    user.press("r")
    user.play("RR")
    assert "left 3 behind and took 2" in user.text


def test_hints_the_solver_and_progress_work_as_for_labyrinths(user):
    user.start("swap").press("h")
    user.until("Hint: ")
    user.press("return")
    user.until("Solved!")
    user.press("z")
    user.play([user.game.history.moves[-1]])
    user.start("swap").press("l")
    user.until("Solved with help")


def test_a_win_does_not_look_like_running_out_of_charge(user):
    def shapes():
        figures = user.game.renderer.figures(0, Moment(user.game.history.state))
        return {type(figure.shape).__name__ for figure in figures}

    user.start().paste("puzzle: rally\nboard: |\n  R1 1 1 .\n")
    user.play("RRR")
    assert shapes() == {"CheeringRobot", "StarredBattery"}
    user.press("escape", "z")
    assert shapes() == {"Robot", "Battery"}
