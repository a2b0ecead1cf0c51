"""The words under the boards, and the score above them."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from simlab.app.session.analysis import Analysis
from simlab.app.session.game import Game
from simlab.app.storage.progress import Best
from simlab.core.errors import LevelWarning, MoveError
from simlab.core.language import translate
from simlab.core.results import Result, Status
from simlab.core.wording import describe_progress, describe_proof, describe_result

_MOST_WARNINGS = 3


def caption_of(game: Game, prompt: str = "", story: str = "") -> tuple[str, bool]:
    """What has just happened, and whether it is bad news.

    `prompt` stands in for a note, and `story` for the bare word that the level is solved.
    """
    history = game.history
    result = game.request and game.request.result
    if game.is_reading_hint and not game.notice:
        return _written_hint(game), False
    if game.is_lost:
        return translate("play.lost"), True
    if problem := game.renderer.dead_end(history.state):
        return str(problem), True
    if game.notice:
        return str(game.notice), isinstance(game.notice, MoveError)
    if game.bump and game.bump.move:
        return str(game.renderer.caption(history.state, game.bump.move)), False
    if game.wants_hint:
        result = game.hints.advice(history.state)
        if result is None:
            return translate("hint.thinking"), False
        if result.moves:
            move = translate(f"command.{result.moves[0].name.lower()}")
            return translate(f"hint.{result.status}", move=move, n=result.length), False
    if result and not result.moves:
        if result.reason and history.state != game.level.start and not game.analysis.result.reason:
            return translate("play.dead_end", reason=result.reason), True
        return _describe_failure(game, result), True
    if history.is_solved:
        return story or translate("win.solved"), False
    if caption := _last_move_caption(game):
        return caption, False
    if game.analysis.result.reason:
        return _describe_failure(game, game.analysis.result), True
    return "" if history.position else str(game.level.note or prompt), False


def _written_hint(game: Game) -> str:
    return translate("hint.written", words=game.level.hint)


def story_of(game: Game) -> str:
    """The sentence for a finished solution, as soon as its facts are known."""
    alone = game.overlays.alone() if game.overlays and game.history.is_solved else []
    if not (alone and game.story.is_complete):
        return ""
    length = game.history.position
    return game.story.sentence(length, alone, is_shortest=game.analysis.is_optimum(length))


def _last_move_caption(game: Game) -> str:
    history = game.history
    index = history.position - 1
    if index < 0 or game.playback.is_blurred:
        return ""
    return str(game.renderer.caption(history.state_at(index), history.moves[index]) or "")


def _describe_failure(game: Game, result: Result) -> str:
    cause = game.overlays.cause() if game.overlays and result.reason else None
    return f"{describe_result(result)} {cause}" if cause else describe_result(result)


def describe_best(best: Best) -> str:
    return translate(
        "play.your_best_helped" if best.was_helped else "play.your_best", n=best.length
    )


def status_of(game: Game, best: Best | None) -> str:
    """What the solver is doing, or what it has found."""
    result = game.request and game.request.result
    if game.search and result and not game.search.context.is_compiling:
        known = game.search.context.result
        return translate(
            "play.searching_shorter", n=result.length, low=known.lower_bound, states=known.states
        )
    if game.search:
        return translate("play.searching", progress=describe_progress(game.search.context))
    if game.request and result and result.moves:
        return _describe_solution(game, result, game.request.position)
    if game.is_reading_hint:  # The caption needs the room.
        return ""
    if game.is_tracking and (outlook := _outlook(game)):
        return outlook
    if game.has_read_hint and not game.history.is_solved:
        return _written_hint(game)
    if best and game.has_optimum and (game.history.position == 0 or game.history.is_solved):
        return describe_best(best)
    return ""


def _describe_solution(game: Game, result: Result, position: int) -> str:
    if not game.has_optimum:
        return translate("play.solved", n=result.length)
    if position:
        return translate("play.from_move", index=position, result=describe_result(result))
    known = game.analysis.result  # It may have counted the solutions as well.
    describe = describe_proof if story_of(game) else describe_result
    return describe(known if known.length == result.length else result)


def _outlook(game: Game) -> str:
    """Whether the optimum, or any solution, is still within reach."""
    if game.history.is_solved:
        return ""
    advice = game.hints.advice(game.history.state)
    if advice is None:
        return translate("hint.thinking")
    if advice.length is None:
        return translate("hint.hopeless" if advice.reason else "result.unknown")
    total = game.history.position + advice.length
    if not game.has_optimum:
        return translate("hint.possible", n=total)
    if game.analysis.is_optimum(total):
        return translate("hint.on_track")
    is_certain = game.analysis.result.status is Status.OPTIMAL and advice.is_proved
    return translate("hint.off_track" if is_certain else "hint.possible", n=total)


def describe_both(game: Game, original: Analysis) -> str:
    """The optimum of a level without its pits, beside the one with them."""
    return translate("play.both", without=_best_of(game.analysis), original=_best_of(original))


def _best_of(analysis: Analysis) -> str:
    if analysis.result.status is Status.UNKNOWN:
        return translate("play.best_pending") if analysis.is_running else ""
    return translate(f"play.best_{analysis.result.status}", n=analysis.result.length or 0)


def score_of(game: Game) -> str:
    moves = translate("play.moves", n=game.history.position)
    known = game.analysis.result
    if not (game.has_optimum or known.reason):
        return moves
    if game.search and not known.is_proved:  # Another route than the one on show may be known.
        best = translate("play.best_pending")
    else:
        best = _best_of(game.analysis)
    return f"{moves}  ·  {best}" if best else moves


def describe_warnings(warnings: Sequence[LevelWarning]) -> str:
    short = (
        replace(warning, source=Path(warning.source).name) for warning in warnings[:_MOST_WARNINGS]
    )
    return " ".join(map(str, short))
