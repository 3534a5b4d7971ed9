"""The Check page, under rules that are not about bearings."""

from fastapi.testclient import TestClient

from rulecheck.web.app import create_app
from tests.support import EXAMPLES


def test_the_form_leads_with_the_vocabularys_own_choice_and_not_with_a_bearings_type():
    client = TestClient(create_app([EXAMPLES / "stair"]), base_url="http://localhost")

    def choices(design):
        return client.post("/ui/form", json={"rules": "example-stair", "design": design}).json()["choices"]

    assert choices({"type": "steel_reinforced"}) == {"use": "public"}
    assert choices({"type": "steel_reinforced", "use": "private"}) == {"use": "private"}
