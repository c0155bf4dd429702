"""The mappings to read: vocabularies, rules and identities."""

from flask import Blueprint, render_template, request

from crosswalk.standards import Standard

from ..api import catalogue
from ..api.bodies import RuleMapping
from ..configuration import configuration
from .choices import read_choices, terms_of
from .rule_outline import outline, with_included

blueprint = Blueprint("mappings", __name__, url_prefix="/mappings")


@blueprint.get("")
def index() -> str:
    mappings = configuration().mappings
    return render_template(
        "mappings/index.html",
        mappings=catalogue.everything(mappings).values(),
        leading=catalogue.LEADING,
        choices=read_choices(mappings),
    )


@blueprint.get("/<name>")
def mapping(name: str) -> str:
    mappings = configuration().mappings
    found = catalogue.named(mappings, name)
    if isinstance(found, RuleMapping):
        return render_template(
            "mappings/rules.html", mapping=found, rule_sets=with_included(mappings, found), outline=outline
        )
    if vocabulary := mappings.vocabulary(name):
        towards: Standard = "spase" if request.args.get("to") == "spase" or not vocabulary.pairs("pds4") else "pds4"
        terms, choices = terms_of(vocabulary, towards), read_choices(mappings)
        return render_template("mappings/vocabulary.html", mapping=found, towards=towards, terms=terms, choices=choices)
    return render_template("mappings/identities.html", mapping=found)
