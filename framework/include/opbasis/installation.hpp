// What is installed: the plugins, and the skeleton for a new one.
#pragma once

#include <filesystem>
#include <map>
#include <string>
#include <vector>

namespace opbasis {

/// The file of each plugin, by name. These directories are searched before $OPBASIS_PLUGIN_PATH and
/// the installed plugins.
std::map<std::string, std::filesystem::path>
availablePlugins(const std::vector<std::filesystem::path>& first = {});

/// For a person: what the plugin provides. Throws an InputError if it cannot be loaded.
std::string describePlugin(const std::filesystem::path& file);

/// The text of each file of a small plugin project, by the file's name. Throws an InputError if a
/// plugin cannot have this name.
std::map<std::string, std::string> pluginProject(const std::string& name);

} // namespace opbasis
