#include "logic/syntax/operators.h"

#include <map>

namespace oddsmith::logic {
namespace {

using Table = std::map<std::string_view, Operator>;

constexpr Operator xfx(int priority)
{
    return {priority, priority - 1, priority - 1};
}

constexpr Operator xfy(int priority)
{
    return {priority, priority - 1, priority};
}

constexpr Operator yfx(int priority)
{
    return {priority, priority, priority - 1};
}

std::optional<Operator> lookUp(const Table& table, std::string_view name)
{
    const auto found = table.find(name);
    return found == table.end() ? std::nullopt : std::optional(found->second);
}

} // namespace

std::optional<Operator> infixOperator(std::string_view name)
{
    static const Table table = {
        {":-", xfx(1200)},   {"<-", xfx(1200)}, {"-->", xfx(1200)}, {";", xfy(1100)},
        {"|", xfy(1100)},    {"->", xfy(1050)}, {"*->", xfy(1050)}, {",", xfy(1000)},
        {"&", xfy(1000)},    {"::", xfx(990)},  {"~", xfx(990)},    {"=", xfx(700)},
        {"\\=", xfx(700)},   {"==", xfx(700)},  {"\\==", xfx(700)}, {"@<", xfx(700)},
        {"@>", xfx(700)},    {"@=<", xfx(700)}, {"@>=", xfx(700)},  {"=..", xfx(700)},
        {"is", xfx(700)},    {"=:=", xfx(700)}, {"=\\=", xfx(700)}, {"<", xfx(700)},
        {">", xfx(700)},     {"=<", xfx(700)},  {">=", xfx(700)},   {"=@=", xfx(700)},
        {"\\=@=", xfx(700)}, {"~=", xfx(700)},  {"as", xfx(700)},   {"=>", yfx(700)},
        {":", xfy(600)},     {"..", xfx(550)},  {"+", yfx(500)},    {"-", yfx(500)},
        {"/\\", yfx(500)},   {"\\/", yfx(500)}, {"xor", yfx(500)},  {"#", yfx(500)},
        {"><", yfx(500)},    {"*", yfx(400)},   {"/", yfx(400)},    {"//", yfx(400)},
        {"mod", yfx(400)},   {"rem", yfx(400)}, {"div", yfx(400)},  {"<<", yfx(400)},
        {">>", yfx(400)},    {"**", xfy(200)},  {"^", xfy(200)},
    };
    return lookUp(table, name);
}

std::optional<Operator> prefixOperator(std::string_view name)
{
    static const Table table = {
        {":-", xfx(1200)}, {"?-", xfx(1200)}, {"\\+", xfy(900)}, {"not", xfy(900)},
        {"-", xfy(200)},   {"+", xfy(200)},   {"\\", xfy(200)},
    };
    return lookUp(table, name);
}

} // namespace oddsmith::logic
