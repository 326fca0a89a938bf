# Writes OUTPUT, a source file with the version, a hash of the library's FILES, and the migrations.
set(hashes ${VERSION})
foreach(file IN LISTS FILES)
  file(SHA256 ${file} hash)
  string(APPEND hashes ${hash})
endforeach()
string(SHA256 fingerprint ${hashes})

file(GLOB migration_files ${ROOT}/database/migrations/*.sql)
set(migrations "")
foreach(file IN LISTS migration_files)
  file(READ ${file} sql)
  string(APPEND migrations "R\"sql(${sql})sql\",\n")
endforeach()

file(WRITE ${OUTPUT} "#include <string>
#include <string_view>
#include <vector>
namespace opbasis {
std::string version() { return \"${VERSION}\"; }
std::string_view sourceFingerprint() { return \"${fingerprint}\"; }
std::vector<std::string_view> migrations() { return {${migrations}}; }
}
")
