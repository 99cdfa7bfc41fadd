// The native mark: simdjson's validating parse of a file that is already in memory, then the question on its tree.
// Arguments: question file field-pointer number-pointer threshold seconds answer-file
#include <simdjson.h>

#include <algorithm>
#include <chrono>
#include <fstream>
#include <iostream>
#include <string>
#include <vector>

using simdjson::dom::element;
using Answer = std::vector<std::string>;

static double now() {
    return std::chrono::duration<double>(std::chrono::steady_clock::now().time_since_epoch()).count();
}

// Linux only; getrusage would report the peak of the process that started this one.
static long peak_bytes() {
    std::ifstream status("/proc/self/status");
    for (std::string line; std::getline(status, line);) {
        if (line.rfind("VmHWM:", 0) == 0) return std::stol(line.substr(6)) * 1024;
    }
    return 0;
}

static void descend(element value, Answer& answer) {
    if (value.is_array()) {
        for (element item : simdjson::dom::array(value)) descend(item, answer);
    } else if (value.is_object()) {
        for (auto [name, member] : simdjson::dom::object(value)) {
            if (name == "name" && member.is_string()) answer.emplace_back(std::string_view(member));
            descend(member, answer);
        }
    }
}

int main(int argc, char** argv) {
    if (argc != 8) return 2;
    const std::string question = argv[1], field = argv[3], number = argv[4];
    const double threshold = std::stod(argv[5]), deadline = now() + std::stod(argv[6]);
    const simdjson::padded_string text = simdjson::padded_string::load(argv[2]);

    simdjson::dom::parser parser;
    std::vector<double> times;
    Answer answer;
    while (times.size() < 2 || now() < deadline) {
        answer.clear();
        const double start = now();
        const element records = parser.parse(text)["records"];
        if (question == "Descendant") {
            descend(records, answer);
        } else {
            element last;
            const bool all = question == "Field", filters = question == "Filter";
            for (element record : simdjson::dom::array(records)) {
                last = record;
                if (all || (filters && double(record.at_pointer(number)) > threshold))
                    answer.emplace_back(std::string_view(record.at_pointer(field)));
            }
            if (question == "Last") answer.emplace_back(std::string_view(last.at_pointer(field)));
        }
        times.push_back(now() - start);
    }

    std::ofstream lines(argv[7]);
    for (const std::string& line : answer) lines << line << '\n';
    std::cout << "{\"First\":" << times[0] << ",\"Best\":" << *std::min_element(times.begin(), times.end())
        << ",\"Peak\":" << peak_bytes() << "}\n";
}
