<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.startup">
    <startup class="org.loadfc.dsl.ui.site.tour.Guide"/>
  </extension>
  <extension point="org.eclipse.ui.browserSupport">
    <support class="org.loadfc.dsl.ui.site.tour.OutsideBrowser"/>
  </extension>
</plugin>
