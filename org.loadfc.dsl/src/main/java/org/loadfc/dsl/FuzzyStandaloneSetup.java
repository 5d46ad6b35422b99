package org.loadfc.dsl;

import com.google.inject.Injector;
import org.eclipse.emf.ecore.EPackage;
import org.loadfc.dsl.fuzzy.FuzzyPackage;

/** Registers the language with EMF outside Eclipse. */
public class FuzzyStandaloneSetup extends FuzzyStandaloneSetupGenerated {
  /** The language's parts, without a claim on the file extension for the whole process. */
  public static synchronized Injector unregistered() {
    return new FuzzyStandaloneSetup() {
      @Override
      public void register(Injector unused) {
        EPackage.Registry.INSTANCE.putIfAbsent(FuzzyPackage.eNS_URI, FuzzyPackage.eINSTANCE);
      }
    }.createInjectorAndDoEMFRegistration();
  }
}
