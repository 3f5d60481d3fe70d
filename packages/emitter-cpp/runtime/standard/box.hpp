// packetsmith:file recursion
#pragma once

#include <memory>
#include <optional>

namespace packetsmith {

/// Like std::optional, but on the heap, so that a packet can contain itself. Copies are deep.
template <class T>
class Box {
public:
    Box() = default;
    Box(std::nullopt_t) {}

    template <class U, class = std::enable_if_t<std::conjunction_v<std::negation<std::is_same<std::decay_t<U>, Box>>,
                                                                   std::is_convertible<U, T>>>>
    Box(U&& value) : value_(std::make_unique<T>(std::forward<U>(value))) {}

    Box(const Box& other) : value_(other ? std::make_unique<T>(*other) : nullptr) {}
    Box(Box&&) noexcept = default;
    ~Box() = default;

    Box& operator=(Box other) noexcept {
        value_.swap(other.value_);
        return *this;
    }

    bool has_value() const { return value_ != nullptr; }
    explicit operator bool() const { return has_value(); }
    T& operator*() { return *value_; }
    const T& operator*() const { return *value_; }
    T* operator->() { return value_.get(); }
    const T* operator->() const { return value_.get(); }

    T& emplace() { return *(value_ = std::make_unique<T>()); }
    void reset() { value_.reset(); }

    friend bool operator==(const Box& a, const Box& b) { return a && b ? *a == *b : !a && !b; }
    friend bool operator!=(const Box& a, const Box& b) { return !(a == b); }

private:
    std::unique_ptr<T> value_;
};

}  // namespace packetsmith
