import math
import unittest
from collections.abc import Callable

from generated.security_utils import (
    STRICT_LIMITS,
    SecurityLimits,
    ValidationError,
    validate_float,
    validate_int,
    validate_list,
    validate_map,
    validate_required_fields,
    validate_string,
)


class SecurityUtils(unittest.TestCase):
    def test_returns_good_values(self) -> None:
        self.assertEqual(validate_int(5.0, "n", min_val=5), 5)
        self.assertIsNone(validate_int(None, "n", allow_none=True))
        self.assertEqual(validate_float(math.inf, "n"), math.inf)
        self.assertEqual(validate_string("abc", "n", pattern="a"), "abc")
        self.assertEqual(validate_list([1.0], "n", item_validator=validate_int), [1])
        self.assertEqual(validate_map({"a": 1}, "n", value_validator=validate_float), {"a": 1.0})
        validate_required_fields({"a": None}, ["a"], "Note")

    def test_names_the_field_and_the_fault(self) -> None:
        cases: list[tuple[Callable[[], object], str, str]] = [
            (lambda: validate_int(2**31, "n", STRICT_LIMITS), "n", "exceeds maximum 2147483647"),
            (lambda: validate_int(1.5, "n"), "n", "Expected int"),
            (lambda: validate_int(True, "n"), "n", "Expected int"),
            (lambda: validate_float(None, "n"), "n", "required"),
            (lambda: validate_float(math.nan, "n", SecurityLimits(allow_nan=False)), "n", "NaN"),
            (lambda: validate_float(-1, "n", min_val=0), "n", "less than minimum"),
            (lambda: validate_string("", "n", allow_empty=False), "n", "Empty"),
            (lambda: validate_string("abc", "n", SecurityLimits(max_string_length=2)), "n", "exceeds"),
            (lambda: validate_list([1, "2"], "n", item_validator=validate_int), "n[1]", "Expected int"),
            (lambda: validate_map({1: 1}, "n", key_validator=validate_string), "n.key", "Expected string"),
            (lambda: validate_required_fields({}, ["a", "b"], "Note"), "required_fields", "Note: a, b"),
        ]
        for check, field, message in cases:
            with self.assertRaises(ValidationError) as caught:
                check()
            self.assertEqual(caught.exception.field, field)
            self.assertIn(message, caught.exception.message)
