rastergrade is under the MIT licence, which is in META-INF/LICENSE. This jar also holds the libraries below, unchanged.
A library's licence and notices are in the folder beside this file that has its name, or the name of its group. The Apache
License, which most of them use, is in Apache-2.0.txt. 0BSD asks for no text.

juniversalchardet is used under the Mozilla Public License 1.1. Its source code is available under that licence from
https://github.com/albfernandez/juniversalchardet. Terms that differ from it are offered by rastergrade alone.
<#list dependencyMap as entry>
<#assign library = entry.getKey()>

${library.groupId}:${library.artifactId}:${library.version}
    source: ${(library.scm.url)!(library.url)!"Maven Central"}
<#list library.licenses as licence>
    licence: ${licence.name} ${(licence.url)!""}
</#list>
</#list>
