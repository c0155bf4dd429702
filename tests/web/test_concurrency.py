import json
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from http.client import HTTPConnection

import crosswalk
from records import FACILITY, STATION

CLIENTS = 16
REQUESTS = 50
MARK = b"serial-number"


def test_clients_at_once_each_get_their_own_answers(server):
    """Each client has its own option, each request its own text, and the directions alternate."""
    records = [
        STATION.read_bytes().replace(b"<Description>", b"<Description>" + MARK + b" "),
        FACILITY.read_bytes().replace(b"<title>", b"<title>" + MARK + b" "),
    ]

    def expected(record, authority):
        conversion = crosswalk.convert(record, authority=authority, date="2025-01-31")
        label = conversion.files[conversion.report[0]["outputs"][0]["path"]]
        assert MARK in label
        return label

    def right_answers(client):
        labels, right = [expected(record, f"Client{client}") for record in records], 0
        with closing(HTTPConnection(server.removeprefix("http://"), timeout=120)) as connection:
            for number in range(REQUESTS):
                mark = b"serial-%02d%04d" % (client, number)
                body = records[number % 2].replace(MARK, mark)
                connection.request("POST", f"/api/v1/convert?authority=Client{client}&date=2025-01-31", body)
                (result,) = json.load(connection.getresponse())["results"]
                right += result["outputs"][0]["content"].encode() == labels[number % 2].replace(MARK, mark)
        return right

    with ThreadPoolExecutor(CLIENTS) as pool:
        assert list(pool.map(right_answers, range(CLIENTS))) == [REQUESTS] * CLIENTS
