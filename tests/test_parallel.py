import os

import pytest

from coursegen.errors import CoursegenError
from coursegen.parallel import Workers, parallel_map


def test_small_work_stays_in_this_process():
    reports = []
    results = parallel_map(lambda n: (n, os.getpid()), range(3), lambda *r: reports.append(r))
    assert list(results) == [(n, os.getpid()) for n in range(3)]
    assert reports == [(1, 3), (2, 3), (3, 3)]


def test_workers_keep_the_order_and_pass_errors_on():
    with Workers(2) as workers:
        assert list(workers.map(int, map(str, range(200)), seconds_each=1)) == list(range(200))
        with pytest.raises(ValueError, match="'x'"):
            list(workers.map(int, ["1", "x", "3"]))


def test_a_dead_worker_is_an_error_and_not_a_hang():
    with Workers(2) as workers, pytest.raises(CoursegenError, match="worker process died"):
        list(workers.map(os._exit, [1, 1], seconds_each=10))
