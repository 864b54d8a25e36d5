"""What a second start, and the page's Quit, ask of the server."""

from fastapi import APIRouter, Depends, Request, Response

from ..server.jobs import Job, answer
from ..server.key import refuse_strangers

router = APIRouter(include_in_schema=False, dependencies=[Depends(refuse_strangers)])


@router.post("/view/start")
async def start(request: Request) -> Response:
    def work(job: Job) -> dict[str, str]:
        keys = request.app.state.keys
        return {"lasting": keys.printed, "once": keys.for_one_opening(job.text("handed"))}

    return await answer(request, work, ("handed",), instant=True)


@router.post("/view/quit")
def stop(request: Request) -> dict[str, str]:
    request.app.state.stopping.set()
    return {}
