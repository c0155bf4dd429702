import tracemalloc

import pytest

import crosswalk
from crosswalk.reading.limits import MAX_ELEMENTS
from crosswalk.reading.records import read_document

PERSON = b"<Spase><Person><ResourceID>a</ResourceID>%b</Person></Spase>"
OVER = {
    "elements": (PERSON % (b"<a/>" * (MAX_ELEMENTS - 2)), "500,000 elements"),
    "comments": (PERSON % (b"<!---->" * MAX_ELEMENTS), "500,000 elements"),
    "attributes": (PERSON % (b"<a %b/>" % (b'b="" ' * (MAX_ELEMENTS + 1))), "500,000 attributes"),
    "JSON": (b'{"Spase": {"a": [%b]}}' % b",".join([b"{}"] * MAX_ELEMENTS), "500,000 elements"),
}


@pytest.mark.parametrize(("data", "cause"), OVER.values(), ids=OVER)
def test_too_much_markup_is_refused(data, cause):
    ((problem,),) = (line["problems"] for line in crosswalk.convert(data).report)
    assert problem["code"] == "too_large"
    assert cause in problem["message"]
    with pytest.raises(crosswalk.RecordError, match=cause):
        crosswalk.load(data)


def test_the_tree_is_not_built_first():
    data = PERSON % (b"<a/>" * 2 * MAX_ELEMENTS)
    tracemalloc.start()
    try:
        with pytest.raises(crosswalk.RecordError):
            crosswalk.load(data)
        assert tracemalloc.get_traced_memory()[1] < 5 * len(data)
    finally:
        tracemalloc.stop()


def test_a_record_at_the_limit_is_read():
    assert len(read_document(PERSON % (b"<a/>" * (MAX_ELEMENTS - 3))).records[0].element.raw) == MAX_ELEMENTS - 2


def test_commas_in_a_json_text_are_no_elements():
    data = b'{"Spase": {"Person": {"ResourceID": "a", "Note": "\\"%b"}}}' % (b"," * (MAX_ELEMENTS + 1))
    assert len(crosswalk.load(data).note) == MAX_ELEMENTS + 2
