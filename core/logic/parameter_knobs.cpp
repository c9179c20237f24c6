#include "logic/parameter_knobs.h"

#include "base/columns.h"
#include "generator/knobs.h"
#include "logic/outline.h"

#include <algorithm>

namespace oddsmith::logic {

std::vector<Knob> parameterKnobs(const Source& source)
{
    std::vector<Knob> knobs;
    for (const Outline::Parameter& parameter : outlineOf(source.text).parameters) {
        if (std::ranges::count(knobs, parameter.name, &Knob::name) > 0)
            continue;
        const auto setting = source.settings.find(parameter.name);
        const auto set =
            setting != source.settings.end() ? parseNumber(setting->second) : std::nullopt;
        knobs.push_back(knobAround(parameter.name, set.value_or(parameter.value), parameter.whole));
    }
    return knobs;
}

std::string withParameters(std::string text, const std::vector<Knob>& knobs)
{
    // From the end, so that the earlier places stay true.
    std::vector<Outline::Parameter> parameters = outlineOf(text).parameters;
    std::ranges::reverse(parameters);
    for (const Outline::Parameter& parameter : parameters) {
        const auto knob = std::ranges::find(knobs, parameter.name, &Knob::name);
        if (knob != knobs.end() && knob->value != parameter.value)
            text.replace(offsetInText(text, parameter.place.line, parameter.place.column),
                         static_cast<std::size_t>(parameter.place.length), valueText(*knob));
    }
    return text;
}

} // namespace oddsmith::logic
