rastergrade is under the MIT licence, which is in META-INF/LICENSE. This jar also holds the libraries below, unchanged.
The folders beside this file have the licence texts and notices that they ship.
<#list dependencyMap as entry>
<#assign library = entry.getKey()>

${library.groupId}:${library.artifactId}:${library.version}
    source: ${(library.scm.url)!(library.url)!"Maven Central"}
<#list library.licenses as licence>
    licence: ${licence.name} ${(licence.url)!""}
</#list>
</#list>
