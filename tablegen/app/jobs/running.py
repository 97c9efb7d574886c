"""Running one job, with the disk out of its reach and its errors turned into replies."""

import logging
import warnings
from http import HTTPStatus
from importlib import import_module

from threadpoolctl import threadpool_limits

from tablegen.app.jobs.wording import worded
from tablegen.app.messages.replies import Reply, as_json, refusal
from tablegen.app.messages.requests import OfParts, Posted, Request, Search
from tablegen.errors import TablegenError, TablegenWarning
from tablegen.files.uploads import only_uploads
from tablegen.unit_systems import SYSTEMS


def answer(job: str, request: Request) -> Reply:
    module, _, function = job.partition(".")
    compute = getattr(import_module(f"tablegen.app.jobs.{module}"), function)
    posted = request if isinstance(request, Posted) else Posted()
    units = SYSTEMS[posted.units]
    try:
        with only_uploads(posted.files), warnings.catch_warnings(record=True) as caught:
            warnings.simplefilter("always", TablegenWarning)
            result = compute(request)
        doubts = [str(each.message) for each in caught if each.category is TablegenWarning]
        if doubts and isinstance(result, dict):
            result["input_warnings"] = list(dict.fromkeys(doubts))
        if isinstance(result, Reply):
            return result
        return as_json(worded(result, units))
    except TablegenError as error:
        return refusal(HTTPStatus.UNPROCESSABLE_ENTITY, worded(str(error), units, is_prose=True))
    except Exception as error:
        logging.getLogger(__name__).exception("%s failed", job)
        message = f"tablegen failed, through a fault of its own: {error!r:.300}"
        return refusal(HTTPStatus.INTERNAL_SERVER_ERROR, message)


def warm_up() -> Reply:
    """Load the codes, the catalogues and the solver, so that no edit waits for them."""
    answer("finding.setup", Posted())
    answer("finding.search", Search(text=""))
    plate = {"part": [{"name": "plate", "plate": [10, 100]}]}
    reply = answer("sections.drawn", OfParts(section=plate))
    threadpool_limits(1)  # the matrices are small, and the workers share the cores
    return reply
