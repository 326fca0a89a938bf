# Writes OUTPUT, a source file with the version, a hash of the library's FILES, the migrations and
# the page of the HTML report.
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

file(READ ${ROOT}/framework/application/output/report.html report)

file(WRITE ${OUTPUT} "#include <string>
#include <string_view>
#include <vector>
namespace opbasis {
std::string version() { return \"${VERSION}\"; }
std::string_view sourceFingerprint() { return \"${fingerprint}\"; }
std::string_view reportPage() { return R\"html(${report})html\"; }
std::vector<std::string_view> migrations() { return {${migrations}}; }
}
")
