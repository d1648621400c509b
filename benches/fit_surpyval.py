"""Times SurPyval's three-parameter Weibull fit for fit.rs.

Prints its version. Then, for each line of failure times, prints [seconds, log-likelihood].
"""
import json
import sys
import time
import warnings

import surpyval


def timed_fit(times: list[float]) -> tuple[float, float]:
    start = time.perf_counter()
    model = surpyval.Weibull.fit(times, offset=True)
    return time.perf_counter() - start, -float(model.neg_ll())


def main() -> None:
    warnings.simplefilter("ignore")
    print(surpyval.__version__, flush=True)
    for line in sys.stdin:
        times: list[float] = json.loads(line)
        print(json.dumps(min(timed_fit(times) for _ in range(3))), flush=True)


if __name__ == "__main__":
    main()
