<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature url="features/org.loadfc.feature_@version@.jar" id="org.loadfc.feature" version="@version@">
    <category name="loadfc"/>
  </feature>
  <category-def name="loadfc" label="Load forecasting"/>
</site>
