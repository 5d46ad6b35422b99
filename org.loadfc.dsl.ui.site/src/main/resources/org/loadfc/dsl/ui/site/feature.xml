<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.loadfc.feature" label="loadfc" version="@version@" provider-name="loadfc">
  <description>Writes and runs .fuzzy models, which forecast electric load with fuzzy rules.</description>
  <license url="https://www.apache.org/licenses/LICENSE-2.0">Licensed under the Apache License, Version 2.0. The libraries that the plug-in embeds keep their own licenses.</license>
  <plugin id="org.loadfc.dsl.ui" version="@version@" unpack="true"/>
</feature>
