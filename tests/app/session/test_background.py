"""What keeps jobs from costing the window its frames and its memory."""

import os
import sys
import threading
from unittest.mock import Mock

import pytest

from simlab.app.session import background


@pytest.mark.skipif(sys.platform != "linux", reason="only there has a thread its own priority")
def test_a_job_has_a_low_priority():
    job = background.in_background(
        lambda _: os.getpriority(os.PRIO_PROCESS, threading.get_native_id())
    )
    assert job.value() >= 15


def test_the_interpreter_is_told_to_favour_frames(monkeypatch):
    system = Mock()
    monkeypatch.setattr(background, "sys", system)
    monkeypatch.setattr(background, "gc", system)
    background.favour_frames()
    assert {call[0] for call in system.mock_calls} == {
        "setswitchinterval",
        "freeze",
        "set_threshold",
    }


@pytest.mark.parametrize(("platform", "settings"), [("linux", {-8: 1, -3: 2**20}), ("win32", {})])
def test_glibc_is_told_to_return_freed_memory(monkeypatch, platform, settings):
    ctypes = Mock()
    monkeypatch.setattr(background, "ctypes", ctypes)
    monkeypatch.setattr(background, "sys", Mock(platform=platform))
    background.return_freed_memory()
    assert dict(call.args for call in ctypes.CDLL().mallopt.mock_calls) == settings
