// packetsmith:file times
#include "time_text.hpp"

#include <cstdlib>

#include "settings.hpp"

namespace packetsmith::wire {
namespace {

constexpr std::int64_t kMicrosPerSecond = 1'000'000;

// Days count from 1 March of the year -400. That keeps them positive, and puts each leap day at the end of its year.
constexpr int kYearShift = 400;
constexpr int kDaysPerEra = 146'097;
constexpr int kEpochDay = 719'468 + kDaysPerEra;

constexpr int DaysBeforeYear(int year) { return year * 365 + year / 4 - year / 100 + year / 400; }
constexpr int DaysBeforeMonth(int month_from_march) { return (153 * month_from_march + 2) / 5; }

constexpr int DaysInMonth(int year, int month) {
    if (month == 2) return year % 4 == 0 && (year % 100 != 0 || year % 400 == 0) ? 29 : 28;
    return month == 4 || month == 6 || month == 9 || month == 11 ? 30 : 31;
}

class TimeParser {
public:
    explicit TimeParser(std::string_view text) : rest_(text) {}

    bool AtEnd() const { return rest_.empty(); }

    bool Accept(char mark) {
        if (AtEnd() || rest_.front() != mark) return false;
        rest_.remove_prefix(1);
        return true;
    }

    bool Date(std::int64_t& days) {
        int year, month, day;
        if (!Digits(4, 9999, year) || !Accept('-') || !Digits(2, 12, month) || !Accept('-') || !Digits(2, 31, day))
            return false;
        if (month == 0 || day == 0 || day > DaysInMonth(year, month)) return false;
        days = DaysBeforeYear(year + kYearShift - (month < 3 ? 1 : 0)) + DaysBeforeMonth((month + 9) % 12) + day - 1 -
               kEpochDay;
        return true;
    }

    bool Clock(std::int64_t& micros) {
        int minutes, seconds = 0, fraction = 0;
        if (!HoursAndMinutes(minutes)) return false;
        if (Accept(':') && (!Digits(2, 59, seconds) || (Accept('.') && !Fraction(fraction)))) return false;
        micros = (minutes * 60 + seconds) * kMicrosPerSecond + fraction;
        return true;
    }

    bool Offset(int& minutes) {
        minutes = 0;
        if (Accept('Z') || Accept('z')) return true;
        const bool behind = Accept('-');
        if ((!behind && !Accept('+')) || !HoursAndMinutes(minutes)) return false;
        if (behind) minutes = -minutes;
        return true;
    }

    /// Whether all that is left is a zone's name in brackets.
    bool EndsWithZone() const {
        if (rest_.size() < 3 || rest_.front() != '[' || rest_.back() != ']') return false;
        for (const char mark : rest_.substr(1, rest_.size() - 2)) {
            if (mark < '!' || mark > '~' || mark == '[' || mark == ']') return false;
        }
        return true;
    }

private:
    bool Digit(int& digit) {
        if (AtEnd() || rest_.front() < '0' || rest_.front() > '9') return false;
        digit = rest_.front() - '0';
        rest_.remove_prefix(1);
        return true;
    }

    bool Digits(int count, int max, int& number) {
        number = 0;
        for (int digit; count > 0; --count) {
            if (!Digit(digit)) return false;
            number = number * 10 + digit;
        }
        return number <= max;
    }

    bool HoursAndMinutes(int& total) {
        int hours, minutes;
        if (!Digits(2, 23, hours) || !Accept(':') || !Digits(2, 59, minutes)) return false;
        total = hours * 60 + minutes;
        return true;
    }

    bool Fraction(int& micros) {
        int count = 0;
        for (int digit, scale = 100'000; count < 9 && Digit(digit); ++count, scale /= 10) micros += digit * scale;
        return count > 0;
    }

    std::string_view rest_;
};

}  // namespace

std::optional<std::int64_t> ParseTime(std::string_view text) {
    TimeParser parser(text);
    std::int64_t micros;
    if (!parser.Clock(micros) || !parser.AtEnd()) return std::nullopt;
    return micros;
}

std::optional<OffsetDateTime> ParseDateTime(std::string_view text) {
    TimeParser parser(text);
    std::int64_t days, micros;
    int minutes;
    const bool ok = parser.Date(days) && (parser.Accept('T') || parser.Accept('t') || parser.Accept(' ')) &&
                    parser.Clock(micros) && parser.Offset(minutes) && (parser.AtEnd() || parser.EndsWithZone());
    if (!ok) return std::nullopt;
    const std::chrono::minutes offset(minutes);
    return OffsetDateTime{DateTime(std::chrono::microseconds(days * kMicrosPerDay + micros)) - offset, offset};
}

TimeText TimeText::OfTime(std::int64_t micros) {
    TimeText text;
    text.PutClock(micros);
    return text;
}

TimeText TimeText::OfDateTime(const OffsetDateTime& time) {
    const std::int64_t local = (time.instant + time.offset).time_since_epoch().count() + kEpochDay * kMicrosPerDay;
    const auto days = static_cast<int>(local / kMicrosPerDay);
    auto year = static_cast<int>(std::int64_t{days} * 400 / kDaysPerEra);
    if (DaysBeforeYear(year + 1) <= days) ++year;
    const int day_of_year = days - DaysBeforeYear(year);
    const int month_from_march = (5 * day_of_year + 2) / 153;
    year += (month_from_march >= 10 ? 1 : 0) - kYearShift;

    TimeText text;
    text.PutPair(year / 100);
    text.PutPair(year % 100);
    text.Put('-');
    text.PutPair((month_from_march + 2) % 12 + 1);
    text.Put('-');
    text.PutPair(day_of_year - DaysBeforeMonth(month_from_march) + 1);
    text.Put('T');
    text.PutClock(local % kMicrosPerDay);

    const auto minutes = time.offset.count();
    text.Put(minutes == 0 ? 'Z' : minutes < 0 ? '-' : '+');
    if (minutes != 0) {
        text.PutPair(std::abs(minutes) / 60);
        text.Put(':');
        text.PutPair(std::abs(minutes) % 60);
    }
    return text;
}

void TimeText::PutPair(std::int64_t number) {
    Put(static_cast<char>('0' + number / 10));
    Put(static_cast<char>('0' + number % 10));
}

void TimeText::PutClock(std::int64_t micros) {
    const std::int64_t seconds = micros / kMicrosPerSecond;
    const std::int64_t fraction = micros % kMicrosPerSecond;
    PutPair(seconds / 3600);
    Put(':');
    PutPair(seconds / 60 % 60);
    Put(':');
    PutPair(seconds % 60);
    if (fraction == 0) return;
    Put('.');
    PutPair(fraction / 10'000);
    PutPair(fraction / 100 % 100);
    PutPair(fraction % 100);
    if (fraction % 1000 == 0) size_ -= 3;
}

}  // namespace packetsmith::wire
