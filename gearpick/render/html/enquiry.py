"""An enquiry as a page to print or to send, one sheet for each drive."""

import datetime

from ...answers.enquiry import Enquiry
from ...base.sentences import REPORT, read_by
from .environment import environment, print_style


@read_by(REPORT)
def enquiry_html(result: Enquiry) -> str:
    template = environment().get_template("enquiry.html")
    return template.render(result=result, date=datetime.date.today().isoformat(), style=print_style())
