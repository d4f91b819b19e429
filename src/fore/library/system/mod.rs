//! The members of the plain types, and what every program has.

mod arrays;
mod dates;
pub mod exception;
mod format;
mod numbers;
mod strings;
mod variants;

use super::entry::Chapter;

pub use self::arrays::{is_same, order, sorted};
pub use self::strings::join;

pub const TEXT: Chapter = Chapter {
    title: "Printing and text",
    preparation: "",
    example: r#"
Sub Main;
Var line, part: String;
Begin
    line := " kg;Kilogram ";
    For Each part In String.Trim(line).Split(";") Do
        Debug.WriteLine(String.PadRight(String.ToUpper(part), 10, '.') + part.Length.ToString);
    End For;
    Debug.WriteLine(String.Format("{0,6:F1} and {1:N0}", 2.25, 1234567));
End Sub Main;"#,
    result: "
KG........2
KILOGRAM..8
   2.3 and 1 234 567",
    parts: &[variants::DEBUG, strings::TYPES],
};

pub const NUMBERS: Chapter = Chapter {
    title: "Numbers and dates",
    preparation: "",
    example: r#"
Sub Main;
Var day: DateTime; count: Integer;
Begin
    Debug.WriteLine(Math.Round(2 / 3, 2));
    Debug.WriteLine(Integer.TryParse("12x", count));
    day := DateTime.AddMonths(DateTime.ComposeDay(2024, 1, 31), 1);
    Debug.WriteLine(day);
    Debug.WriteLine((DateTime.Parse("01.01.2025") - day).Days);
End Sub Main;"#,
    result: "
0.67
False
29.02.2024 00:00:00
307",
    parts: &[numbers::TYPES, dates::TYPES],
};

pub const VALUES: Chapter = Chapter {
    title: "Variants, arrays and exceptions",
    preparation: "",
    example: r#"
Sub Main;
Var sizes: Array[3] Of Integer = [30, 10, 20]; v: Variant;
Begin
    sizes.Sort;
    v := sizes[0];
    Debug.WriteLine(v.VarType = ForeVariantType.Integer);
    Try
        v := sizes[3];
    Except On e: IndexOutOfRangeException Do
        Debug.WriteLine(e.Message + ", on line " + e.Line.ToString);
    End Try;
End Sub Main;"#,
    result: "
True
the index 3 is outside 0..2, on line 8",
    parts: &[variants::TYPES, arrays::TYPES, exception::TYPES],
};
